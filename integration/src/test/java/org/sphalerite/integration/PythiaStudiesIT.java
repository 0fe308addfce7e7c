package org.sphalerite.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * What docs/physics.md says of Pythia still holds, on small samples of benchmarks/studies. Values
 * agree within 3 standard errors, and an effect is one of over 4.
 */
@Tag("outside")
class PythiaStudiesIT {
  private static final String EVENTS = "events.lhe";

  @TempDir static Path folder;

  private record Measured(double value, double error) {
    static Measured in(String output, String name) {
      Matcher line = Pattern.compile("RESULT " + name + " (\\S+) \\+- (\\S+)").matcher(output);
      assertThat(line.find()).as("%s in%n%s", name, output).isTrue();
      return new Measured(Double.parseDouble(line.group(1)), Double.parseDouble(line.group(2)));
    }

    void agreesWith(double expected) {
      assertThat(value).isCloseTo(expected, within(3 * error));
    }

    void differsFrom(double other) {
      assertThat(Math.abs(value - other)).isGreaterThan(4 * error);
    }
  }

  @BeforeAll
  static void generate() {
    String flags =
        "generate --preset lhc --positive-fraction 1 --no-decay-tops -n 750 --seed 1 -o " + EVENTS;
    Run.sphalerite(folder, (Object[]) flags.split(" ")).succeeded();
  }

  @Test
  void aCarrierRadiatesMoreOnlyIfItHoldsAJunction() {
    // Without the initial state's radiation, fewer events show the effect.
    String output = study("carriers.py", EVENTS, "--set", "PartonLevel:ISR = off");
    Measured junction = Measured.in(output, "junction particles");
    Measured string = Measured.in(output, "string particles");

    assertThat(junction.value).isGreaterThan(4 * junction.error);
    string.agreesWith(0);
    string.differsFrom(junction.value);
  }

  @Test
  void tausDecayWithTheirHelicityAndTopsWithout() {
    String output = study("polarisation.py", EVENTS);
    Measured tau = Measured.in(output, "tau helicity");
    Measured top = Measured.in(output, "top helicity");

    tau.agreesWith(-1);
    tau.differsFrom(0);
    top.agreesWith(0);
    top.differsFrom(-1);
  }

  @Test
  void topsThatWeDecayKeepTheirMassTheirSpinAndThatOfTheirTaus() {
    String flags = "generate --preset lhc --positive-fraction 0.5 -n 750 --seed 1 -o ";
    Run.sphalerite(folder, (Object[]) (flags + "tops.lhe").split(" ")).succeeded();
    String output = study("polarisation.py", "tops.lhe");
    Measured top = Measured.in(output, "top helicity");
    Measured tau = Measured.in(output, "top's tau helicity");

    assertThat(output).contains("RESULT top mass from 172.50 to 172.50");
    top.agreesWith(-Measured.in(output, "top speed").value);
    top.differsFrom(0);
    tau.agreesWith(-1);
    tau.differsFrom(0);
  }

  private static String study(String script, String file, Object... options) {
    Path path = Run.ROOT.resolve("benchmarks/studies").resolve(script);
    return Python.script(folder, path.toString(), file, List.of(options)).succeeded().out();
  }
}
