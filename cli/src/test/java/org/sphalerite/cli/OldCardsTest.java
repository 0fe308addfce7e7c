package org.sphalerite.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The cards in files of release 1.1.0 say ellis-sakurai, and mean left-handed. */
class OldCardsTest extends SampleFolder {
  @BeforeEach
  void copyCases() throws IOException {
    Files.createDirectory(folder.resolve("1.1.0"));
    copy("1.1.0/cut-shard-0.lhe.gz", "1.1.0/showered-0.hepmc.gz");
  }

  @Test
  void aLimitAndAReportNameTheNormalisationAsItIsCalledToday() throws IOException {
    String cuts = " --min-objects 2 --min-st 1TeV --luminosity 1/fb --limit-events 3 --csv";
    // The stored files are filtered, and so have no prefactor.
    succeed("generate " + OLD_LHC + " -n 1 --seed 1 -o @whole.lhe");
    String old =
        read("whole.lhe")
            .replace("left-handed", "ellis-sakurai")
            .replaceFirst("(?m)^version = .*", "version = 1.2.0");
    Files.writeString(folder.resolve("old.lhe"), old);
    assertThat(succeed("acceptance @old.lhe" + cuts).out()).contains(",p,left-handed,");
    succeed("report @1.1.0/showered-0.hepmc.gz -o @report.html");
    assertThat(read("report.html")).contains("left-handed").doesNotContain("ellis-sakurai");
  }

  @Test
  void aMergeComparesWhatTheCardsMean() {
    refuse(1, mergeWith(OLD_LHC.replace("left-handed", "cms-2018")), "has sigma0 = left-handed");
    refuse(1, mergeWith(OLD_LHC.replace(" --no-decay-tops", "")), "has decay-tops = off");
    succeed(mergeWith(OLD_LHC));
  }

  /** The thresholds in GeV and the cross sections in pb are those that release 1.2.0 prints. */
  @ParameterizedTest
  @CsvSource({
    "energy = 13.6 TeV, 6662.6121, 0.551028",
    "preset = lhc, 9000, 0.0532549",
    "preset = baryogen, 9000, 0.00724965",
    "preset = cms-2018, 9000, 0.0102519",
    "preset = fcc, 48989.79486, 0.354307",
    "preset = herbvi, 19595.91794, 0.430204"
  })
  void aVersionLineKeepsTheMeaningOfAHandWrittenCard(String line, String threshold, String sigma)
      throws IOException {
    Files.writeString(folder.resolve("own.card"), line + "\nversion = 1.2.0\n");
    assertThat(succeed("sigma --card @own.card").out()).contains(threshold + "\t" + sigma + "\t");
  }

  private String mergeWith(String model) {
    generate(model + " -n 20 --seed 2 --shard 1/2 --scale-weights --force -o @shard.lhe");
    succeed("filter @shard.lhe --require 2~l~pt>600 --force -o @new.lhe");
    return "merge @1.1.0/cut-shard-0.lhe.gz @new.lhe -o @out.lhe";
  }
}
