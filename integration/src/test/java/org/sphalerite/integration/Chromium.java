package org.sphalerite.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Headless Chromium, which is found on the PATH or in SPHALERITE_CHROMIUM. */
final class Chromium {
  /** Goes in ahead of the page's own ban on scripts, and leaves what it sees in the title. */
  private static final String PROBE =
      """
      <script>
      let loads = 0;
      addEventListener("securitypolicyviolation", () => loads++);
      addEventListener("load", () => {
        const all = query => [...document.querySelectorAll(query)];
        const clipped = all("svg text").filter(text => {
          const box = text.getBoundingClientRect();
          const frame = text.ownerSVGElement.getBoundingClientRect();
          return box.left < frame.left - 1 || box.right > frame.right + 1
              || box.top < frame.top - 2 || box.bottom > frame.bottom + 2;
        });
        const own = () => { %s };
        const page = document.documentElement;
        document.title = [
          "plots=" + all(".plots svg").filter(svg => svg.clientWidth > 250).length,
          ...own(),
          "clipped=" + clipped.map(text => text.textContent),
          "wide=" + (page.scrollWidth > page.clientWidth),
          "loads=" + (loads + performance.getEntriesByType("resource").length),
          "images=" + all("img").length,
        ].join(" ");
      });
      </script>
      """;

  private final String program = find();
  private final Path folder;

  Chromium(Path folder) {
    this.folder = folder;
  }

  /** Opens a page of the folder. */
  Run open(String page, String... action) throws IOException {
    String quiet =
        "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking"
            + " --disable-component-update --disable-sync";
    List<String> flags = new ArrayList<>(List.of(quiet.split(" ")));
    flags.add("--user-data-dir=" + Files.createTempDirectory(folder, "profile"));
    // Chromium does not start as root with its sandbox.
    if (System.getProperty("user.name").equals("root")) {
      flags.add("--no-sandbox");
    }
    return Run.of(folder, program, flags, List.of(action), folder.resolve(page).toUri())
        .succeeded();
  }

  private static String find() {
    Optional<String> found =
        Optional.ofNullable(System.getenv("SPHALERITE_CHROMIUM"))
            .or(
                () ->
                    Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                        .flatMap(
                            bin ->
                                Stream.of("chromium", "chromium-browser", "google-chrome")
                                    .map(name -> Path.of(bin, name)))
                        .filter(Files::isExecutable)
                        .map(Path::toString)
                        .findFirst());
    if (found.isEmpty()) {
      String reason = "Chromium is missing: install it, or name it in SPHALERITE_CHROMIUM";
      assertThat(System.getenv("CI")).as(reason).isNull();
      System.err.println("Skipping a test of a page. " + reason);
      abort(reason);
    }
    return found.orElseThrow();
  }

  /**
   * Opens a page in a narrow window, and returns its DOM with the probe's findings as its title.
   *
   * @param own the body of a function that returns a list of further findings
   */
  String probe(String page, String own) throws IOException {
    Files.writeString(
        folder.resolve("probed.html"), page.replace("<head>", "<head>" + PROBE.formatted(own)));
    return open("probed.html", "--window-size=520,900", "--dump-dom").out();
  }
}
