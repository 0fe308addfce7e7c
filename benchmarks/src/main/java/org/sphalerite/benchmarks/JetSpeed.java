package org.sphalerite.benchmarks;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.EventReader;
import org.sphalerite.formats.FourMomentum;
import org.sphalerite.formats.Particle;
import org.sphalerite.formats.Status;
import org.sphalerite.validation.internal.objects.AntiKt;
import org.sphalerite.validation.internal.objects.Directions;
import org.sphalerite.validation.internal.particles.ParticleTable;

/** Times our anti-kT jets against FastJet's, in C++, on the same momenta held in memory. */
public final class JetSpeed {
  private static final String RESULT = "^(\\d+) \\S+ \\d+$";
  private static final String SECONDS = "^\\d+ (\\S+) \\d+$";
  private static final String JETS = "^\\d+ \\S+ (\\d+)$";

  private final Programs programs;
  private final int divisor;

  private JetSpeed(Programs programs, int divisor) {
    this.programs = programs;
    this.divisor = divisor;
  }

  /** Does what peers/fastjet.cc does, in a JVM of its own, after as many passes to warm up. */
  public static void main(String[] args) throws IOException {
    DoubleBuffer numbers =
        ByteBuffer.wrap(Files.readAllBytes(Path.of(args[0])))
            .order(ByteOrder.nativeOrder())
            .asDoubleBuffer();
    List<double[]> events = new ArrayList<>();
    while (numbers.hasRemaining()) {
      double[] event = new double[4 * (int) numbers.get()];
      numbers.get(event);
      events.add(event);
    }
    int passes = Integer.parseInt(args[1]);
    cluster(events, passes);
    long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    long jets = cluster(events, passes);
    long nanoseconds = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start;
    System.out.println(passes * events.size() + " " + nanoseconds / 1e9 + " " + jets / passes);
  }

  private static long cluster(List<double[]> events, int passes) {
    long jets = 0;
    for (int pass = 0; pass < passes; pass++) {
      for (double[] p : events) {
        FourMomentum[] momenta = new FourMomentum[p.length / 4];
        Arrays.setAll(
            momenta, i -> new FourMomentum(p[4 * i], p[4 * i + 1], p[4 * i + 2], p[4 * i + 3]));
        jets += AntiKt.jets(new Directions(momenta), 0.4, 70).size();
      }
    }
    return jets;
  }

  /** Returns the Markdown table. A divisor above 1 takes fewer events. */
  static String tables(Programs programs, int divisor) throws IOException, InterruptedException {
    JetSpeed speed = new JetSpeed(programs, divisor);
    speed.buildPeer();
    programs.generate(2000, 2, "-o jets-partons.lhe");
    programs.generate(Math.max(20, 200 / divisor), 2, "--preset baryogen -o jets-lhc.lhe");
    String shower = "shower --seed 1 --python " + programs.python();
    programs.sphalerite(shower + " jets-lhc.lhe -o jets-lhc.hepmc");
    programs.sphalerite(shower + " jets-partons.lhe -n 20 -o jets-default.hepmc");
    return "\n### Anti-kT jets of R = 0.4, on one thread\n\n"
        + "| events | visible particles | ours, µs | FastJet, µs | ratio of times |\n"
        + "|---|---|---|---|---|\n"
        + speed.row("default, parton level", "jets-partons.lhe", 1)
        + speed.row("`baryogen`, showered", "jets-lhc.hepmc", 1)
        + speed.row("default, showered", "jets-default.hepmc", 1)
        + speed.row("20 of those, overlaid", "jets-default.hepmc", 20);
  }

  /** The Python wheel holds FastJet's headers and library. */
  private void buildPeer() throws IOException, InterruptedException {
    String where =
        "import importlib.util as u; print(*u.find_spec('fastjet').submodule_search_locations)";
    Path home = Path.of(run(programs.python(), "-c", where).output().strip());
    Path library = home.resolve(Files.isDirectory(home.resolve("lib64")) ? "lib64" : "lib");
    run(
        "g++",
        "-O2",
        "-std=c++17",
        "-ofastjet-peer",
        programs.root().resolve("benchmarks/peers/fastjet.cc").toString(),
        "-I" + home.resolve("include"),
        "-L" + library,
        "-Wl,-rpath," + library,
        "-lfastjet");
  }

  private String row(String title, String file, int overlaid)
      throws IOException, InterruptedException {
    List<Integer> sizes = saveMomenta(file, overlaid);
    int particles = sizes.stream().mapToInt(size -> size).sum();
    String passes = Integer.toString(Math.max(1, 2_000_000 / divisor / particles));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classes = System.getProperty("java.class.path");
    Rounds rounds = new Rounds();
    for (int round = 0; round < Rounds.COUNT; round++) {
      Timed ours =
          run(
              java,
              "-XX:+UseSerialGC",
              "-cp",
              classes,
              JetSpeed.class.getName(),
              "momenta",
              passes);
      Timed peer = run("./fastjet-peer", "momenta", passes);
      if (ours.number(JETS) != peer.number(JETS)) {
        throw new IOException("the numbers of jets differ: " + ours.output() + peer.output());
      }
      rounds.add("ours", 1e6 * ours.number(SECONDS) / ours.number(RESULT));
      rounds.add("peer", 1e6 * peer.number(SECONDS) / peer.number(RESULT));
    }
    return String.format(
        Locale.ROOT,
        "| %s | %,d | %,.0f | %,.0f | %s |\n",
        title,
        particles / sizes.size(),
        rounds.median("ours"),
        rounds.median("peer"),
        rounds.ratio("ours", "peer"));
  }

  /** Saves the visible particles of every few events as one, and returns how many each has. */
  private List<Integer> saveMomenta(String file, int overlaid) throws IOException {
    List<Integer> sizes = new ArrayList<>();
    try (EventReader reader = EventReader.open(programs.folder().resolve(file));
        OutputStream out = Files.newOutputStream(programs.folder().resolve("momenta"))) {
      ParticleTable table = new ParticleTable(reader.runInfo().slha());
      List<Particle> visible = new ArrayList<>();
      int count = 0;
      for (Event event : reader) {
        event.particles().stream()
            .filter(p -> p.status() == Status.FINAL && !table.isInvisible(p.pdgId()))
            .forEach(visible::add);
        if (++count % overlaid == 0) {
          ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * (1 + 4 * visible.size()));
          bytes.order(ByteOrder.nativeOrder()).putDouble(visible.size());
          for (Particle p : visible) {
            bytes.putDouble(p.px()).putDouble(p.py()).putDouble(p.pz()).putDouble(p.energy());
          }
          out.write(bytes.array());
          sizes.add(visible.size());
          visible.clear();
        }
      }
    }
    return sizes;
  }

  private Timed run(String... command) throws IOException, InterruptedException {
    return Timed.run(programs.folder(), Map.of(), List.of(command));
  }
}
