package org.sphalerite.validation.internal.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sphalerite.formats.Status;
import org.sphalerite.formats.Warning;
import org.sphalerite.validation.Acceptance;
import org.sphalerite.validation.AcceptanceTable;
import org.sphalerite.validation.internal.LheText;

/** Tests which events may be missing. OtherShowerIT has the files of real showers. */
class HardEventMatcherTest {
  private static final int EVENTS = 50;

  /** Returns some of the hard events, each known by its momenta and its weight. */
  private static String file(int[] places, Consumer<LheText> change) {
    return LheText.of(
        places.length,
        file -> {
          file.strategy = -4;
          for (int i = 0; i < places.length; i++) {
            file.events.get(i).scale(1 + places[i] / 100.0);
            file.events.get(i).weight = 1 + 2 * (places[i] % 2);
          }
          change.accept(file);
        });
  }

  private static int[] all() {
    return IntStream.range(0, EVENTS).toArray();
  }

  private static AcceptanceTable table(int[] places, Consumer<LheText> shower) throws IOException {
    return table(places, file -> {}, shower);
  }

  private static AcceptanceTable table(
      int[] places, Consumer<LheText> generator, Consumer<LheText> shower) throws IOException {
    String card = "<card>\n" + LimitTest.P + "version = 1.2.0\nseed = 1\n";
    String hard =
        file(
            all(),
            file -> {
              file.header = LheText.cardFor(EVENTS).replace("<card>\n", card);
              file.events.forEach(
                  event -> event.rows.subList(4, 14).forEach(row -> row.code = 130));
              generator.accept(file);
            });
    String showered =
        file(
            places,
            file -> {
              file.processes = "77 0 1 7000";
              file.events.forEach(event -> event.weight /= 3);
              file.events.forEach(
                  event -> event.rows.subList(4, 14).forEach(row -> row.code = 130));
              shower.accept(file);
            });
    return Acceptance.builder()
        .minObjects(List.of(0))
        .minSt(List.of(0.0))
        .luminosity(10)
        .limitEvents(3)
        .add(LheText.input(showered), LheText.input(hard).named("hard.lhe"))
        .read()
        .tables()
        .get(0);
  }

  @Test
  void anyStretchInAnyOrderTakesSigmaAndPFromTheHardEvents() throws IOException {
    for (int[] places : List.of(all(), new int[] {0, 1}, new int[] {22, 20, 21, 24, 23})) {
      AcceptanceTable table = table(places, file -> {});
      assertThat(table.events()).isEqualTo(places.length);
      assertThat(table.caveats()).isEmpty();
      assertThat(table.chosen().orElseThrow().limit().orElseThrow().prefactor())
          .isCloseTo(0.5 * 3e-4 / 2, withinPercentage(1e-9));
    }
  }

  @Test
  void aFewLostEventsAreACaveatAndManyARefusal() throws IOException {
    int[] nearlyAll = IntStream.of(all()).filter(i -> i % 20 != 15).toArray();
    assertThat(table(nearlyAll, file -> {}).caveats())
        .singleElement()
        .satisfies(caveat -> assertThat(caveat.kind()).isEqualTo(Warning.Kind.LOST_EVENTS))
        .satisfies(caveat -> assertThat(caveat.message()).contains("2 of 50"));
    int[] filtered = IntStream.of(all()).filter(i -> i % 10 != 5).toArray();
    assertThatThrownBy(() -> table(filtered, file -> {})).hasMessageContaining("lacks 5 of 50");
  }

  @Test
  void eventsThatAreForeignRepeatedOrReweightedAreRefused() {
    assertThatThrownBy(() -> table(new int[] {70}, file -> {}))
        .hasMessageStartingWith("test does not fit hard.lhe: its first event");
    assertThatThrownBy(() -> table(new int[] {0, 1, 70}, file -> {}))
        .hasMessageContaining("event 3 is not there");
    assertThatThrownBy(() -> table(new int[] {0, 1, 0}, file -> {}))
        .hasMessageContaining("showered before");
    assertThatThrownBy(() -> table(all(), file -> file.events.get(9).weight *= 0.99))
        .hasMessageContaining("the weight of its event 10");
  }

  @Test
  void beamsOfAnotherEnergyAreRefused() throws IOException {
    assertThat(table(all(), beams(6500)).events()).isEqualTo(EVENTS);
    assertThatThrownBy(() -> table(all(), beams(6800)))
        .hasMessageContaining("its beams have 13600 GeV together, and not 13000 GeV");
  }

  @Test
  void aMergedFileMustBeShoweredWhole() throws IOException {
    Consumer<LheText> merged =
        file -> {
          String half = file.header.replace("events = 50", "events = 25");
          String card = half.substring(half.indexOf("<card>"), half.indexOf("</sphalerite>"));
          file.header = half.replace(card, card + card.replace("seed = 1", "seed = 2"));
        };
    assertThat(table(all(), merged, file -> {}).caveats()).isEmpty();
    assertThatThrownBy(() -> table(IntStream.range(0, 25).toArray(), merged, file -> {}))
        .hasMessageContainingAll("lacks 25 of 50", "shower all of a merged file");
  }

  @Test
  void forcedDecaysLeaveNoLimitAndFreeOnesDo() throws IOException {
    Consumer<LheText> bosons = file -> file.events.forEach(event -> event.row(11).code = 24);
    AcceptanceTable forced = table(all(), bosons, bosons.andThen(decays(-11)));
    assertThat(forced.caveats())
        .singleElement()
        .satisfies(caveat -> assertThat(caveat.kind()).isEqualTo(Warning.Kind.FORCED_DECAY))
        .satisfies(caveat -> assertThat(caveat.message()).contains("0 of 50 decays of W+"));
    assertThat(forced.chosen().orElseThrow().limit().orElseThrow().prefactor()).isNaN();

    Consumer<LheText> free = decays(-11, -13, -15, 2, 2, 2, 4, 4, 4);
    assertThat(table(all(), bosons, bosons.andThen(free)).caveats()).isEmpty();
  }

  private static Consumer<LheText> beams(double energy) {
    return file -> {
      for (LheText.Collision event : file.events) {
        event.add(2212, Status.BEAM, 0, 0, 0).moving(0, 0, energy);
        event.add(2212, Status.BEAM, 0, 0, 0).moving(0, 0, -energy);
      }
    };
  }

  /** Gives each event's particle 11 the next of some products. */
  private static Consumer<LheText> decays(int... products) {
    return file -> {
      for (int i = 0; i < file.events.size(); i++) {
        LheText.Collision event = file.events.get(i);
        event.row(11).status = Status.DECAYED;
        event.add(products[i % products.length], 1, 11, 0, 0).moving(0, 0, event.row(11).pz);
      }
    };
  }
}
