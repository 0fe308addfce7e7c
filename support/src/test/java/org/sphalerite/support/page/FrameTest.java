package org.sphalerite.support.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.sphalerite.support.page.Frame.Corner;
import org.sphalerite.support.page.Frame.Scale;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;

class FrameTest {
  private final Svg svg = new Svg(Frame.WIDTH, "a \"plot\"");

  /** Values run from −1 at the coordinate 210 up to 1 at 10. */
  private final Frame frame =
      new Frame(
          svg,
          new Scale(new Axis(0, 1, Frame.LEFT, Frame.RIGHT, false), List.of(), "x"),
          new Scale(new Axis(-1, 1, 210, 10, false), List.of(), "y"));

  @Test
  void aBandRunsOutAlongOneEdgeAndBackAlongTheOther() {
    frame.band(
        "band",
        List.of(new Corner(100, -0.5), new Corner(200, 0)),
        List.of(new Corner(100, 0.5), new Corner(200, Double.POSITIVE_INFINITY)));
    assertThat(svg.inline()).contains("M100.0 160.0L200.0 110.0L200.0 10.0L100.0 60.0z");
  }

  @Test
  void onlyAValueInsideThePanelGetsADot() {
    for (double value : new double[] {-2, Double.NaN, 0.5, 2}) {
      frame.mark("mark", 100, value, 2);
    }
    assertThat(svg.inline())
        .containsOnlyOnce("<circle")
        .contains("cy=\"60.0\"")
        .containsOnlyOnce("<path class=\"mark\" d=\"M100.0 10.0");
  }

  @Test
  void aFileGrowsWithItsLegendAndKeepsAUsersTextAsText() throws Exception {
    frame.labelAcross(Frame.Lettering.LEVEL);
    double bare = svg.height();
    Legend legend = new Legend();
    legend.add(Legend.Sign.LINE, Legend.style(0), "</svg>&{{>plot.css}}\u0001");
    legend.drawBelow(svg);
    Element file =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(svg.asFile())))
            .getDocumentElement();
    assertThat(Double.parseDouble(file.getAttribute("height"))).isGreaterThan(bare + 10);
    assertThat(file.getAttribute("aria-label")).isEqualTo("a \"plot\"");
    assertThat(file.getTextContent()).contains(".file0 {", "</svg>&{{>plot.css}}\uFFFD");
  }
}
