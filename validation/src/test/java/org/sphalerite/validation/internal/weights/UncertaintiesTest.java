package org.sphalerite.validation.internal.weights;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.RunInfo.Variation;
import org.sphalerite.formats.UsageException;
import org.sphalerite.validation.internal.weights.WeightGroup.Span;

class UncertaintiesTest {
  private static final double NOMINAL = 100;

  /** Declares weights in whose description # stands for a number that counts on from a first. */
  private static List<Variation> group(String name, String rule, String text, int first, int size) {
    List<Variation> weights = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      weights.add(new Variation(name + "_" + i, name, rule, text.replace("#", "" + (first + i))));
    }
    return weights;
  }

  private static Uncertainties of(List<Variation> weights, Map<String, String> rules) {
    return new Uncertainties(RunInfo.builder().variations(weights).build(), new StatedRules(rules));
  }

  /** The 90% level is 1.6448536 standard deviations, and the 95% level 1.9599640. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          envelope       |                         |      0 | 90 120 95         | 90  | 120
          Envelope       |                         |      0 | 105 120           | 100 | 120
          replicas       | member #                |      0 | 50 101 104 107    | 101 | 107
          gaussian       | pdfset=#                | 260001 | 101 104 107       | 101 | 107
          gaussian       | lhapdf=#                | 260000 | 50 101 104 107    | 101 | 107
          replicas       |                         |      0 | 100 101 104 107   | 101 | 107
          replicas       | member #, 90% CL        |      1 | 101 104 107       | 101 | 107
          replicas+as    | PDF=1 MemberID=#        |      0 | 50 101 104 107 96 104 | 99 | 109
          symmhessian    | mem=#                   |      0 | 200 203 196       | 195 | 205
          symmhessian    | member #                |      1 | 103 96            | 95  | 105
          symmhessian+as | member #                |      0 | 200 203 196 188 212 | 187 | 213
          symmhessian+as+mb | member #             |      0 | 200 212 197 203 204 196 | 187 | 213
          hessian        | member #                |      0 | 200 203 198 204 201 | 198 | 205
          hessian        |                         |      0 | 200 203 198 204 201 | 198 | 205
          hessian        |                         |      0 | 97 96 112 97      | 95  | 112
          hessian+as     | member #                |      0 | 100 103 97 96 104 | 95  | 105
          hessian        | member #, 68% CL        |      0 | 100 110 90        | 90  | 110
          hessian        | member #, 90% CL        |      0 | 100 116.448536 100 | 100 | 110
          symmhessian 95 | member #, 90% CL        |      0 | 100 119.599640    | 90  | 110
          """)
  void eachRuleGivesItsRange(
      String rule, String text, int first, String numbers, double low, double high) {
    double[] values = Arrays.stream(numbers.split(" ")).mapToDouble(Double::parseDouble).toArray();
    Uncertainties weights =
        of(group("g", rule, text == null ? "" : text, first, values.length), Map.of());
    weights.add(NOMINAL, values);
    assertThat(weights.remarks()).isEmpty();
    Span span = weights.groups().get(0).range(NOMINAL, weights::total);
    assertThat(new double[] {span.low(), span.high()})
        .containsExactly(new double[] {low, high}, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({
    "None, 3, states no rule",
    "'', 2, states no rule",
    "bayesian, 3, 'bayesian' is unknown",
    "envelope+as, 3, is unknown",
    "hessian 190%, 3, is unknown",
    "hessian, 4, does not fit",
    "replicas+as, 3, does not fit"
  })
  void aGroupWithNoSoundRuleIsNamedAndNotGuessed(String rule, int size, String remark) {
    Uncertainties weights = of(group("odd", rule, "member #", 0, size), Map.of());
    assertThat(weights.groups()).isEmpty();
    assertThat(weights.remarks()).singleElement().asString().contains("'odd'", remark);
  }

  @Test
  void anEnvelopeIsTakenAsTheFileHasIt() {
    Uncertainties weights = of(group("up", "envelope", "muR=#", 2, 2), Map.of());
    weights.add(NOMINAL, new double[] {90, 80});
    assertThat(weights.groups().get(0).range(NOMINAL, weights::total)).isEqualTo(new Span(80, 100));
  }

  @Test
  void twoSetsOfOneNameStayApart() {
    List<Variation> both = group("pdf", "symmhessian", "member #", 0, 3);
    both.addAll(group("pdf", "symmhessian", "member #, 90% CL", 0, 2));
    assertThat(of(both, Map.of()).groups())
        .extracting(WeightGroup::describe)
        .containsExactly(
            "pdf (3 weights, symmhessian, at a confidence level that is not stated)",
            "pdf #2 (2 weights, symmhessian, scaled from 90% to 68% CL)");
  }

  @Test
  void theUserCanStateARuleForAGroupOrForNames() {
    List<Variation> all = group("pdf", "None", "", 0, 4);
    List.of("MUR2.0", "AUX", "MUR0.5").forEach(name -> all.add(new Variation(name, "", "", "")));
    Uncertainties weights =
        of(all, Map.of("pdf", "hessian 90%", "MUR*", "envelope", "x", "replicas"));
    assertThat(weights.groups())
        .extracting(WeightGroup::describe)
        .containsExactly(
            "pdf (4 weights, hessian, scaled from 90% to 68% CL)", "MUR* (2 weights, envelope)");
    assertThat(String.join("\n", weights.remarks())).contains("names 'x'", "'ungrouped=RULE'");
    assertThatThrownBy(() -> of(all, Map.of("pdf", "rms"))).isInstanceOf(UsageException.class);
  }

  @Test
  void anEventWithoutItsWeightsLeavesNoRange() {
    Uncertainties weights = of(group("scale", "envelope", "", 0, 2), Map.of());
    weights.add(1, new double[] {2, 0.5});
    weights.add(1, new double[0]);
    assertThat(weights.groups()).isEmpty();
    assertThat(weights.remarks()).singleElement().asString().endsWith("missing from 1 event");
  }
}
