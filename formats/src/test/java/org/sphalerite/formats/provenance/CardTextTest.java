package org.sphalerite.formats.provenance;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;

class CardTextTest {
  private static String card(String model, String version, long first, long events, String shard) {
    return "%sversion = %s\nseed = 1\nfirst-event = %s\nevents = %s\nshard = %s\n"
        .formatted(model, version, first, events, shard);
  }

  @Property(tries = 300, seed = "1")
  void slicesEndWhereExactArithmeticPutsThem(
      @ForAll @LongRange(max = 999_999_999_999_999_999L) long events,
      @ForAll @LongRange(min = 1, max = 999_999_999) long shards,
      @ForAll long pick) {
    long index = Math.floorMod(pick, shards);
    BigInteger product = BigInteger.valueOf(events).multiply(BigInteger.valueOf(index + 1));
    assertThat(new EventRange(5, events).slice(new Shard(index, shards)).end())
        .isEqualTo(5 + product.divide(BigInteger.valueOf(shards)).longValueExact());
  }

  @Test
  void cardsAreCutToTheEventsBetweenTwoPlaces() {
    List<String> cards =
        List.of(card("a = 1\n", "1.0.0", 100, 30, "1/3"), card("a = 1\n", "1.1.0", 0, 8, "0/1"));
    assertThat(between(cards, 7, 12))
        .containsExactly(
            card("a = 1\n", "1.0.0", 117, 3, "0/1"), card("a = 1\n", "1.1.0", 0, 2, "0/1"));
    assertThat(between(cards, 10, 18)).containsExactly(cards.get(1));
    assertThat(between(cards, 0, 0)).containsExactly(card("a = 1\n", "1.0.0", 110, 0, "0/1"));
  }

  private static List<String> between(List<String> cards, long from, long to) {
    return Card.between(cards.stream().map(Card::parse).toList(), new EventRange(from, to - from))
        .stream()
        .map(Card::text)
        .toList();
  }

  @Test
  void aLaterSettingMakesAnotherModelOnlyWhereItIsRecorded() {
    Card old = Card.parse(card("a = 1\n", "1.0.0", 0, 5, "0/1"));
    String changed = card("a = 1\nlater = on\n", "1.2.0", 5, 5, "0/1");
    assertThat(old.differingKey(Card.parse(card("a = 1\n", "1.2.0", 5, 5, "0/1")))).isNull();
    assertThat(old.differingKey(Card.parse(changed))).isEqualTo("later");
    assertThat(Card.parse(changed).text()).isEqualTo(changed);
  }
}
