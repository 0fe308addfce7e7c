package org.sphalerite.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that release 1.1.0 cut, split and showered. The expected σ are those of its own merges. */
class OldHistoriesTest extends SampleFolder {

  @BeforeEach
  void copyThem() throws IOException {
    Files.createDirectory(folder.resolve("1.1.0"));
    for (int i = 0; i < 2; i++) {
      for (String name : List.of("cut-shard-", "part-00", "cut-part-", "part-of-cut-00")) {
        copy("1.1.0/" + name + i + ".lhe.gz");
      }
      copy("1.1.0/showered-" + i + ".hepmc.gz");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "cut-shard-#.lhe.gz, 0.00266274, 0.0026",
    "part-00#.lhe.gz, 10, 0",
    "cut-part-#.lhe.gz, 8, 1.2649",
    "part-of-cut-00#.lhe.gz, 10, 3.5355"
  })
  void theyMergeToTheSameSigma(String name, double sigma, double error) throws IOException {
    String first = " @1.1.0/" + name.replace('#', '0');
    String both = first + " @1.1.0/" + name.replace('#', '1');
    assertThat(succeed("merge" + both + " -o @out.lhe").err())
        .doesNotContain("warning", "stand for");
    assertThat(sigma("out.lhe").value()).isCloseTo(sigma, within(2e-6 * sigma));
    assertThat(sigma("out.lhe").error()).isCloseTo(error, within(1e-4));
    refuse(1, "merge" + both + first + " -o @bad.lhe", "the same events twice");
  }

  @Test
  void showeredAndCutShardsMergeWithAllThatTheyExamined() throws IOException {
    succeed("merge @1.1.0/showered-0.hepmc.gz @1.1.0/showered-1.hepmc.gz -o @out.hepmc");
    assertThat(sigma("out.hepmc").value()).isCloseTo(0.0269797, withinPercentage(0.01));
    assertThat(succeed("info @out.hepmc").out())
        .contains(
            "1 e,mu pt>500 after the shower",
            "of 20 events",
            "PartonLevel:all = off",
            "Source card");
  }

  @Test
  void theyMergeWithFilesOfThisRelease() throws IOException {
    generate(OLD_LHC + " -n 20 --seed 2 --shard 1/2 --scale-weights -o @shard.lhe");
    succeed("filter @shard.lhe --require 2~l~pt>600 -o @new.lhe");
    succeed("merge @1.1.0/cut-shard-0.lhe.gz @new.lhe -o @out.lhe");
    assertThat(sigma("out.lhe").value()).isCloseTo(0.00266274, within(1e-8));

    succeed("filter @1.1.0/part-001.lhe.gz --require mu~pt>50 -o @part.lhe");
    succeed("merge @1.1.0/cut-part-0.lhe.gz @part.lhe -o @parts.lhe");
    assertThat(sigma("parts.lhe").value()).isCloseTo(8, within(1e-12));
  }

  @Test
  void twoEmptiedPartsThatLookAlikeAreNoted() throws IOException {
    copy("1.1.0/emptied-part.lhe.gz");
    Files.copy(folder.resolve("1.1.0/emptied-part.lhe.gz"), folder.resolve("copy.lhe.gz"));
    assertThat(
            succeed("merge @1.1.0/emptied-part.lhe.gz @copy.lhe.gz --allow-missing -o @out.lhe")
                .err())
        .contains("if one is a copy of the other");
  }

  @Test
  void aSecondCutOnTheirPartsKeepsSigma() throws IOException {
    for (int i = 0; i < 2; i++) {
      succeed("filter @1.1.0/part-of-cut-00" + i + ".lhe.gz --require mu~pt>10 -o @" + i + ".lhe");
    }
    succeed("merge @0.lhe @1.lhe -o @out.lhe");
    assertThat(sigma("out.lhe").value()).isCloseTo(10, within(1e-12));
  }
}
