package org.sphalerite.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.sphalerite.formats.Event;

/** A card of 1.x still gives that release's cross sections, weights and particles, bit for bit. */
public class ReleasedEventsTest {

  /** A user's σ̂. */
  public static final class Onset implements PartonCrossSection {
    @Override
    public double at(double sqrtSHat) {
      return sqrtSHat / (sqrtSHat + 5000);
    }
  }

  /** A user's multiplicity. */
  public static final class Falling implements BosonMultiplicity {
    @Override
    public double probability(int bosons, double sqrtSHat) {
      return Math.max(0, sqrtSHat / 2000 - bosons);
    }
  }

  /** A user's matrix element. */
  public static final class Forward implements MatrixElement {
    @Override
    public double weight(Event event) {
      return event.particles().get(event.particles().size() - 1).pz() > 0 ? 1.2 : 1;
    }
  }

  @ParameterizedTest
  @CsvFileSource(resources = "released-events.tsv", delimiter = '\t')
  void anOldCardKeepsItsModel(String digest, String card)
      throws IOException, NoSuchAlgorithmException {
    assertThat(digest(card)).isEqualTo(digest);
  }

  /** The carriers, and with them the order and the colour tags, may be laid out anew. */
  public static String digest(String card) throws IOException, NoSuchAlgorithmException {
    String lines =
        ("version = 1.2.0; seed = 7; events = 40; " + card)
            .replace("; ", "\n")
            .replace("class:", "class:" + ReleasedEventsTest.class.getName() + "$");
    Generator generator =
        new Generator(
            Settings.builder()
                .card(new ByteArrayInputStream(lines.getBytes(StandardCharsets.UTF_8)), "the card")
                .build());
    StringBuilder text = new StringBuilder();
    generator.crossSections().byProcess().values().forEach(sigma -> text.append(exact(sigma)));
    generator.crossSections().byVariation().values().forEach(sigma -> text.append(exact(sigma)));
    for (Event event : generator.events().toList()) {
      text.append(event.processId()).append(exact(event.scale(), event.alphaQcd()));
      IntStream.range(0, event.weightCount()).forEach(i -> text.append(exact(event.weight(i))));
      event.particles().stream()
          .filter(p -> Math.abs(p.status()) == 1)
          .map(p -> p.pdgId() + exact(p.px(), p.py(), p.pz(), p.energy(), p.mass(), p.helicity()))
          .sorted()
          .forEach(text::append);
    }
    byte[] hash =
        MessageDigest.getInstance("SHA-256")
            .digest(text.toString().getBytes(StandardCharsets.UTF_8));
    return HexFormat.of().formatHex(hash, 0, 8);
  }

  private static String exact(double... values) {
    return DoubleStream.of(values).mapToObj(Double::toHexString).toList().toString();
  }
}
