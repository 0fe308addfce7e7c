package org.sphalerite.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A copy of another program's LHE file gets the tag xsecinfo, from which Delphes takes σ. */
class CrossSectionTagTest extends SampleFolder {

  @Test
  void aCutKeepsNoStaleOne() throws IOException {
    String stale = "<xsecinfo totxsec='40'/>\n";
    String text = MadeUpSample.UNIT.text(1, 20);
    for (String place : List.of("<none>", "</header>", "</init>", "<event>")) {
      write("in.lhe", text.replaceFirst(place, stale + place));
      succeed("filter @in.lhe --require mu~pt>50 --force -o @cut.lhe");
      assertThat(sigma("cut.lhe").value()).isLessThan(40);
      assertLastTagIsRight("cut.lhe");
    }
  }

  @Test
  void aFileWithNoCrossSectionGetsNone() throws IOException {
    copy("xsecup-minus-one.lhe");
    succeed("convert @xsecup-minus-one.lhe -o @none.lhe");
    assertThat(read("none.lhe")).doesNotContain("<xsecinfo");
    succeed("convert @none.lhe --cross-section 7 -o @given.lhe");
    assertLastTagIsRight("given.lhe");
  }

  private void assertLastTagIsRight(String name) throws IOException {
    String text = read(name);
    String value = text.substring(text.lastIndexOf("totxsec=")).split("[\"']", 3)[1];
    assertThat(Double.parseDouble(value)).isCloseTo(sigma(name).value(), withinPercentage(1e-8));
  }
}
