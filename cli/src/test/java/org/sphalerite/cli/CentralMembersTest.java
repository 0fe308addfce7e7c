package org.sphalerite.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sphalerite.formats.Input;
import org.sphalerite.formats.tools.SampleStatistics;
import org.sphalerite.validation.Acceptance;
import org.sphalerite.validation.AcceptanceTable;
import org.sphalerite.validation.AcceptanceTable.Range;

class CentralMembersTest {
  @Test
  void theCentralMembersOfSeveralSetsMakeAnEnvelope(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("events.lhe");
    Invocation run =
        Invocation.of(
            "generate",
            "--preset=cms-2018",
            "--pdf-weights=CT14qed_proton:0,CT10:0",
            "-n",
            "20",
            "--seed=1",
            "-o",
            file);
    assertThat(run.status()).as(run.err()).isZero();
    SampleStatistics sample = SampleStatistics.of(Input.of(file));
    DoubleSummaryStatistics sums = new DoubleSummaryStatistics();
    List.of(sample.sumOfWeights(), sample.variationSum(0), sample.variationSum(1))
        .forEach(sums::accept);
    double pbPerWeight = sample.crossSection().orElseThrow().value() / sample.sumOfWeights();

    AcceptanceTable table =
        Acceptance.builder()
            .add(Input.of(file))
            .minObjects(List.of(0))
            .minSt(List.of(0.0))
            .read()
            .tables()
            .get(0);
    assertThat(table.warnings()).noneMatch(text -> text.contains("no range"));
    assertThat(table.regions().get(0).ranges()).hasSize(1);
    Range range = table.regions().get(0).ranges().get(0);
    assertThat(range.crossSectionLow())
        .isCloseTo(pbPerWeight * sums.getMin(), withinPercentage(1e-7))
        .isLessThan(range.crossSectionHigh());
    assertThat(range.crossSectionHigh())
        .isCloseTo(pbPerWeight * sums.getMax(), withinPercentage(1e-7));
  }
}
