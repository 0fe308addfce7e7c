package org.sphalerite.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.EventWriter;
import org.sphalerite.formats.Output;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.Sigma;
import org.sphalerite.formats.provenance.Fingerprint;
import org.sphalerite.formats.provenance.Ledger;
import org.sphalerite.formats.provenance.Restatement;
import org.sphalerite.formats.provenance.Tally;
import org.sphalerite.formats.tools.internal.convert.Reweighting;

/** What a shower records of σ and of its output holds through the cuts and merges after it. */
class RestatedChainsTest extends SampleFolder {
  private static final double RATIO = 0.00227;

  @ParameterizedTest
  @EnumSource(names = {"UNIT", "MEAN", "NLO_MEAN", "SUM", "GROUPS"})
  void aBranchingRatioScalesWhatTheSameCutsGiveWithoutIt(MadeUpSample sample) throws IOException {
    write("in.lhe", sample.text(3, 24));
    succeed("filter @in.lhe --require mu~pt>60 -o @cut.lhe");
    succeed("filter @cut.lhe --require mu~pt>80 -o @whole.lhe");

    succeed("split @in.lhe --parts 8");
    StringBuilder merge = new StringBuilder("merge -o @out.lhe");
    int emptied = 0;
    for (int part = 0; part < 8; part++) {
      succeed("filter @in-00" + part + ".lhe --require mu~pt>60 -o @a" + part + ".lhe");
      if (events("a" + part + ".lhe").isEmpty()) {
        merge.append(" @a" + part + ".lhe");
        emptied++;
      } else {
        record("a" + part + ".lhe", "b" + part + ".lhe", Ledger::reduced, RATIO, 0);
        succeed("filter @b" + part + ".lhe --require 13,-13~pt>80 -o @c" + part + ".lhe");
        merge.append(" @c" + part + ".lhe");
      }
    }
    assertThat(emptied).isPositive();
    succeed(merge.toString());

    assertScaled("out.lhe", "whole.lhe", RATIO, sample == MadeUpSample.UNIT ? 1 : RATIO);
    Ledger merged = Ledger.of(runInfo("out.lhe"), "");
    assertThat(merged.branchingRatio()).isEqualTo(RATIO);
    assertThat(merged.isReduced()).isTrue();
  }

  @Test
  void eachWeightOfOurShardsGetsTheRatio() throws IOException {
    String run = "--preset lhc --scale-weights -n 20 --seed 2";
    generate(run + " -o @all.lhe");
    succeed("filter @all.lhe --require 2~l~pt>600 -o @whole.lhe");
    for (int shard = 0; shard < 2; shard++) {
      generate(run + " --shard " + shard + "/2 -o @shard" + shard + ".lhe");
      succeed("filter @shard" + shard + ".lhe --require 2~l~pt>600 -o @" + shard + ".lhe");
    }
    record("1.lhe", "forced.lhe", UnaryOperator.identity(), RATIO, 0);
    succeed("merge @0.lhe @forced.lhe -o @out.lhe");
    assertThat(runInfo("whole.lhe").variationCrossSections()).isNotEmpty();
    assertScaled("out.lhe", "whole.lhe", RATIO, 1);
  }

  @Test
  void anEmptiedShardTakesTheSigmaThatTheOthersWereGiven() throws IOException {
    foreign("in.lhe", "4 1\n-1 -1 -1 1", 100, 2, 2, 2, 2, 2, 2);
    write("in.lhe", read("in.lhe").replaceAll("0 0 (10[345]) ", "$1 0 0 "));
    succeed("split @in.lhe --parts 2");
    succeed("filter @in-000.lhe --require gamma~pt>50 -o @0.lhe");
    succeed("filter @in-001.lhe --require gamma~pt>50 -o @1.lhe");
    record("1.lhe", "given.lhe", UnaryOperator.identity(), 0.5, 10);
    assertThat(sigma("given.lhe").value()).isEqualTo(5);

    // Half of the sample fails the cut that all of the second part passed.
    succeed("merge @0.lhe @given.lhe -o @out.lhe");
    assertThat(sigma("out.lhe").value()).isCloseTo(2.5, withinPercentage(1e-10));
    assertThat(statistics("out.lhe").meanWeight()).isCloseTo(2.5, withinPercentage(1e-10));
  }

  @Test
  void aMergeRefusesOtherRatiosAndOtherRecords() throws IOException {
    write("in.lhe", MadeUpSample.UNIT.text(1, 10));
    succeed("split @in.lhe --parts 2");
    record("in-000.lhe", "a.lhe", UnaryOperator.identity(), 0.5, 0);
    record("in-001.lhe", "b.lhe", UnaryOperator.identity(), 0.51, 0);
    record("in-001.lhe", "c.lhe", UnaryOperator.identity(), 1, 0);
    record("in-001.lhe", "d.lhe", Ledger::reduced, 0.5, 0);
    succeed("convert @d.lhe -o @d.hepmc");
    succeed("convert @d.hepmc -o @e.lhe");
    refuse(1, "merge @a.lhe @b.lhe -o @out.lhe", "different branching ratios", "0.5,", "0.51");
    refuse(1, "merge @a.lhe @c.lhe -o @out.lhe", "no branching ratio");
    refuse(1, "merge @a.lhe @e.lhe -o @out.lhe", "only the final particles");
  }

  private void assertScaled(String name, String whole, double ratio, double ofWeights)
      throws IOException {
    var close = withinPercentage(1e-8);
    assertThat(sigma(name).value()).isCloseTo(ratio * sigma(whole).value(), close);
    assertThat(sigma(name).error()).isCloseTo(ratio * sigma(whole).error(), close);
    List<Double> varied = runInfo(whole).variationCrossSections();
    assertThat(runInfo(name).variationCrossSections())
        .zipSatisfy(varied, (one, two) -> assertThat(one).isCloseTo(ratio * two, close));
    assertThat(events(name))
        .isNotEmpty()
        .zipSatisfy(
            events(whole),
            (one, two) -> assertThat(one.weight(1)).isCloseTo(ofWeights * two.weight(1), close));
  }

  /** Copies a file with the header and the weights that a shower gives it. A σ of 0 is none. */
  private void record(String in, String out, UnaryOperator<Ledger> mark, double ratio, double sigma)
      throws IOException {
    RunInfo run = runInfo(in);
    Tally seen = new Tally(run);
    events(in).forEach(event -> seen.add(event, Fingerprint.of(event), true));
    Ledger showered =
        Ledger.of(run, in).recounted(seen, true).showered(List.of("A:b = 1"), 1, seen);
    Restatement stated = Restatement.of(mark.apply(showered), run);
    stated = sigma == 0 ? stated : stated.supplying(new Sigma(sigma, 0), seen, in);
    stated = stated.branching(ratio);
    try (EventWriter writer =
        EventWriter.create(Output.to(folder.resolve(out)).forCopies(), stated.header())) {
      for (Event event : events(in)) {
        writer.write(Reweighting.scale(event, stated.weightFactor()));
      }
      writer.finish();
    }
  }
}
