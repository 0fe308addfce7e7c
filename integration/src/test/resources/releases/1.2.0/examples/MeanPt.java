package org.sphalerite.examples;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sphalerite.formats.Particle;
import org.sphalerite.generator.Generator;
import org.sphalerite.generator.Settings;

/** Makes events inside a program, and prints the mean pT of their outgoing particles. */
public final class MeanPt {
  private MeanPt() {}

  /** Takes no arguments. */
  public static void main(String[] args) {
    Settings settings = Settings.builder().preset("lhc").events(1000).seed(1).build();
    Generator generator = new Generator(settings);
    Stream<Particle> particles = generator.events().flatMap(event -> event.particles().stream());
    double pt =
        particles.filter(p -> p.status() == 1).collect(Collectors.averagingDouble(Particle::pt));
    System.out.printf(
        Locale.ROOT, "sigma %.5f pb, mean pT %.0f GeV%n", generator.runInfo().crossSection(), pt);
  }
}
