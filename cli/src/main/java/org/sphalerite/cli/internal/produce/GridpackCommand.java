package org.sphalerite.cli.internal.produce;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sphalerite.cli.internal.options.ForceOption;
import org.sphalerite.cli.internal.options.ThreadOption;
import org.sphalerite.formats.UsageException;
import org.sphalerite.generator.Gridpack;
import org.sphalerite.support.text.Decimal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Packs a run for CMS's production system. */
@Command(
    name = "gridpack",
    description = "Make the self-contained tar that CMSSW runs.",
    footer = "%nIn the pack, ./runcmsgrid.sh EVENTS SEED CORES makes cmsgrid_final.lhe.")
public final class GridpackCommand extends SettingsCommand {

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      required = true,
      description = "The pack. Its name ends in .tar.xz or .tar.gz.")
  private Path file;

  @Mixin private ForceOption force;

  @Option(
      names = "--jdk",
      paramLabel = "FOLDER",
      description = "The JDK whose jlink makes the pack's Java (default: the one that is running).")
  private @Nullable Path jdk;

  @Option(
      names = "--no-runtime",
      description = "Pack no Java. Each node then needs Java 17 or newer.")
  private boolean noRuntime;

  @Option(
      names = "--compression-level",
      paramLabel = "N",
      description = "Of the pack: 1 (fastest) to 9 (smallest). Default: 6.")
  private @Nullable Integer level;

  @Mixin private ThreadOption threads;

  @Override
  public Integer call() throws IOException {
    if (noRuntime && jdk != null) {
      throw new UsageException("--jdk and --no-runtime contradict each other");
    }
    Gridpack pack = Gridpack.of(settings().build(), ownJar()).withThreads(threads.count());
    for (Path jar : jars()) {
      pack = pack.withJar(jar);
    }
    pack = jdk == null ? pack : pack.withJdk(jdk);
    pack = noRuntime ? pack.withoutRuntime() : pack;
    pack = level == null ? pack : pack.withCompressionLevel(level);

    List<String> notes = (force.given() ? pack.replacing() : pack).writeTo(file);
    String megabytes = Decimal.brief(Files.size(file) / 1e6, 3);
    streams.messages().summary("Wrote " + file + " (" + megabytes + " MB), after a trial run.");
    streams.messages().remind(notes);
    return 0;
  }

  private static Path ownJar() {
    Path jar = Path.of(System.getProperty("java.class.path"));
    if (!Files.isRegularFile(jar)) {
      throw new UsageException(
          "gridpack packs the jar that runs it, so start it as sphalerite or with java -jar");
    }
    return jar;
  }
}
