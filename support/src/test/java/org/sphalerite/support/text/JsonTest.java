package org.sphalerite.support.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class JsonTest {

  @Test
  void textStaysTextAndWhatIsNotFiniteIsNull() {
    Json json =
        Json.object()
            .put("a\"", "\\\n\1σ")
            .put("numbers", Stream.of(1.0, 0.1, 2e23, 1.5e-7, Double.NaN))
            .put("none", null);
    assertThat(Json.pretty(json))
        .isEqualToIgnoringWhitespace(
            "{\"a\\\"\":\"\\\\\\n\\u0001\\u03C3\",\"numbers\":[1.0,0.1,2e23,1.5e-7,null],"
                + "\"none\":null}");
  }

  @Test
  void indents() {
    assertThat(Json.pretty(Json.object().put("a", List.of(1, true)).put("b", List.of())))
        .isEqualTo("{\n  \"a\": [\n    1,\n    true\n  ],\n  \"b\": []\n}\n");
  }

  @Property(seed = "1")
  void numbersReadBack(@ForAll long bits) {
    double value = Double.longBitsToDouble(bits);
    assertThat(Double.valueOf(Decimal.shortest(value))).isEqualByComparingTo(value);
  }
}
