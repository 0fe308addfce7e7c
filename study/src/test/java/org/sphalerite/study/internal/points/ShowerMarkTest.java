package org.sphalerite.study.internal.points;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sphalerite.shower.Shower;

class ShowerMarkTest {
  @Test
  void theSeedAndTheShareOfLostEventsLeaveNoMark() throws IOException {
    Shower shower = Shower.template().withSeed(5).withMaxLost(0.1);
    assertThat(ShowerMark.of(shower.choices())).isEqualTo("tune MONASH");
    assertThat(ShowerMark.withoutTune(shower.choices())).isEmpty();
  }

  @Test
  void everyOtherChoiceAndTheContentOfAGridDo(@TempDir Path folder) throws IOException {
    Path grid = Files.writeString(folder.resolve("x.dat"), "abc");
    Shower shower =
        Shower.template()
            .withTune("cp5")
            .withSetting("PDF:pSet = LHAGrid1:" + grid)
            .withSetting("UncertaintyBands:List += {a fsr:muRfac=2}")
            .withEvents(30)
            .withBranchingRatio(2.5e-4)
            .withCrossSection(100, 0.5);
    assertThat(ShowerMark.of(shower.choices()))
        .isEqualTo(
            ("tune CP5; PDF:pSet = LHAGrid1:" + grid + "@ba7816bf8f01cfea414140de;")
                + " UncertaintyBands:List += {a fsr:muRfac=2}; events 30; branching-ratio 0.00025;"
                + " cross-section 100 0.5");
  }
}
