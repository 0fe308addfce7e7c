package org.sphalerite.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.io.file.PathUtils;

/**
 * Measures a scan of CMS's 15 points beside a bare Pythia loop, and the same scan with other cuts.
 * Each job takes minutes, and so runs once.
 */
final class ScanSpeed {
  /** The events of each point. */
  static final int EVENTS = 2000;

  private static final int POINTS = 15;
  private static final String SCAN =
      "scan --preset cms-2018 --vary threshold=8.5TeV:9.5TeV:0.25TeV"
          + " --vary positive-fraction=0,0.5,1 --search cms-2018 -o study --threads 2";

  private ScanSpeed() {}

  /** Returns the table for so many events of each point. */
  static String tables(Programs programs, int each) throws IOException, InterruptedException {
    int events = POINTS * each;
    programs.generate(events, 1, "--preset cms-2018 -o middle.lhe.gz");
    String peer = programs.root().resolve("benchmarks/peers/bare_pythia.py").toString();
    Timed bare =
        Timed.run(programs.folder(), Map.of(), List.of(programs.python(), peer, "middle.lhe.gz"));
    require(bare, "^(\\d+) events", events);

    // The arguments are split at blanks, which the path of Python may have.
    Path home = Path.of(programs.python()).toAbsolutePath().resolveSibling("..");
    Files.createSymbolicLink(programs.folder().resolve("scan-venv"), home);
    String scan = SCAN + " --python scan-venv -n " + each;
    Timed first = programs.sphalerite(scan + " --luminosity 35.9/fb --limit-events 3");
    require(first, "(\\d+) of them in this run", POINTS);
    Timed again =
        programs.sphalerite(
            scan
                + " --min-pt 50 --min-objects 9 --min-st 5.6TeV --energy-scale 2%"
                + " --luminosity 300/fb --background 0.5+-0.3");
    require(again, "(\\d+) of them in this run", 0);
    require(again, "^(\\d+) of \\d+ points are done", POINTS);
    long bytes = PathUtils.sizeOfDirectory(programs.folder().resolve("study/points"));

    return String.format(
        Locale.ROOT,
        """
        ### A scan of %d `cms-2018` points of %d events, on two cores

        | job | CPU, s | elapsed, s | elapsed, against the job above |
        |---|---|---|---|
        | one bare Pythia loop, on as many events of the middle point | %.1f | %.1f | |
        | the scan, which keeps %.2f kB an event | %.1f | %.1f | **%.2f** |
        | the same scan with other cuts | %.1f | %.1f | **1/%.0f** |
        """,
        POINTS,
        each,
        bare.cpu(),
        bare.wall(),
        (double) bytes / 1000 / events,
        first.cpu(),
        first.wall(),
        first.wall() / bare.wall(),
        again.cpu(),
        again.wall(),
        first.wall() / again.wall());
  }

  private static void require(Timed run, String count, int expected) throws IOException {
    if (run.number(count) != (double) expected) {
      throw new IOException("a job did not do just its work: " + run.output());
    }
  }
}
