package org.sphalerite.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Runs Sphalerite, through its launcher, and the peers, in a scratch folder. */
record Programs(Path root, String python, Path folder) {

  /** Runs {@code generate} with a fixed seed. Its other arguments are separated by blanks. */
  Timed generate(long events, int threads, String arguments)
      throws IOException, InterruptedException {
    return sphalerite("generate --seed 1 -n " + events + " --threads " + threads + " " + arguments);
  }

  /** Runs a command in the heap of 128 MB that every measurement keeps to. */
  Timed sphalerite(String arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add("sh");
    command.add(root.resolve("cli/src/dist/bin/sphalerite").toString());
    command.addAll(List.of(arguments.split(" ", -1)));
    return Timed.run(folder, Map.of("JAVA_OPTS", "-Xmx128m"), command);
  }

  /** Returns the events per second of the HepMC3 library, which must see all the file's events. */
  double library(String job, String file, long events) throws IOException, InterruptedException {
    Path peer = root.resolve("benchmarks/target/full/hepmc3-peer");
    Timed run = Timed.run(folder, Map.of(), List.of(peer.toString(), job, file));
    if (run.number("^(\\d+) \\S+$") != (double) events) {
      throw new IOException(job + " did not see " + events + " events: " + run.output());
    }
    return rate(run);
  }

  /** Returns the events per second that pylhe reads. */
  double pylhe(String file) throws IOException, InterruptedException {
    Path script = root.resolve("benchmarks/peers/pylhe_reader.py");
    return rate(Timed.run(folder, Map.of(), List.of(python, script.toString(), file)));
  }

  /** Compresses a file with gzip, to the same name and {@code .z}. */
  Timed gzip(int level, String file) throws IOException, InterruptedException {
    return Timed.run(folder, Map.of(), List.of("gzip", "-" + level, "-kfS.z", file));
  }

  long size(String file) throws IOException {
    return Files.size(folder.resolve(file));
  }

  private static double rate(Timed peer) throws IOException {
    return peer.number("^(\\d+) \\S+$") / peer.number("^\\d+ (\\S+)$");
  }
}
