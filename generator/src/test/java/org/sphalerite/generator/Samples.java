package org.sphalerite.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.Particle;

/** Short ways to make samples and to look at them. */
public final class Samples {
  /** The set whose sea is negative, and for which LHAPDF gave reference values. */
  static final String NNPDF = "pdf=NNPDF31_lo_as_0130";

  private Samples() {}

  /** Returns a builder with seed 1, whole tops, and settings written as "key=value". */
  public static Settings.Builder builder(String... settings) {
    Settings.Builder builder = Settings.builder().seed(1).set("decay-tops", "off");
    for (String setting : settings) {
      builder.set(
          setting.substring(0, setting.indexOf('=')), setting.substring(setting.indexOf('=') + 1));
    }
    return builder;
  }

  public static Generator generator(String... settings) {
    return new Generator(builder(settings).build());
  }

  public static List<Event> events(int count, String... settings) {
    return events(count, builder(settings));
  }

  public static List<Event> events(int count, Settings.Builder builder) {
    List<Event> events = new Generator(builder.events(count).build()).events().toList();
    assertThat(events).hasSize(count);
    return events;
  }

  public static double sigma(String... settings) {
    return generator(settings).runInfo().crossSection();
  }

  /** Returns √ŝ from the incoming momenta. */
  public static double energy(Event event) {
    return 2 * Math.sqrt(event.particles().get(0).energy() * event.particles().get(1).energy());
  }

  public static List<Particle> outgoing(Event event) {
    return event.particles().stream().filter(particle -> particle.status() == 1).toList();
  }

  /** Returns the number of outgoing particles that have one of some codes. */
  public static int count(Event event, int... codes) {
    int count = 0;
    for (Particle particle : event.particles()) {
      for (int code : codes) {
        count += particle.status() == 1 && particle.pdgId() == code ? 1 : 0;
      }
    }
    return count;
  }

  public static int gaugeBosons(Event event) {
    return count(event, 22, 23, 24, -24);
  }

  /** Writes a grid in which every quark has the same x f(x, Q), with Q from 10 GeV to a limit. */
  public static Path grid(Path file, double maxScale, DoubleBinaryOperator xf) throws IOException {
    return grid(file, 1, maxScale, xf);
  }

  /** Writes such a grid, which ends at a given x. */
  public static Path grid(Path file, double maxX, double maxScale, DoubleBinaryOperator xf)
      throws IOException {
    double[] xs =
        IntStream.rangeClosed(0, 60).mapToDouble(i -> maxX * Math.exp(-0.1 * (60 - i))).toArray();
    double[] scales =
        IntStream.rangeClosed(0, 5)
            .mapToDouble(i -> 10 * Math.pow(maxScale / 10, i / 5.0))
            .toArray();
    StringBuilder text = new StringBuilder("PdfType: central\nFormat: lhagrid1\n---\n");
    text.append(line(DoubleStream.of(xs)))
        .append(line(DoubleStream.of(scales)))
        .append("-2 -1 21 1 2\n");
    for (double x : xs) {
      for (double scale : scales) {
        text.append(line(DoubleStream.generate(() -> xf.applyAsDouble(x, scale)).limit(5)));
      }
    }
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text.append("---\n"));
  }

  private static String line(DoubleStream values) {
    return values.mapToObj(Double::toString).collect(Collectors.joining(" ", "", "\n"));
  }
}
