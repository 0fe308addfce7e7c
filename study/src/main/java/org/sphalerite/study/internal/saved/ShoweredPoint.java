package org.sphalerite.study.internal.saved;

import java.util.List;
import java.util.Map;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.support.text.Note;

/**
 * What it takes to count a point's kept objects.
 *
 * @param floor the pT in GeV above which every object is kept
 * @param warnings those of the generator and the shower, but for the caveats
 */
public record ShoweredPoint(PointOrigin origin, double floor, Header header, List<Note> warnings) {

  /** The fields of the showered events' {@link RunInfo}. */
  public record Header(
      List<RunInfo.Tool> tools,
      List<RunInfo.Beam> beams,
      int weightStrategy,
      List<RunInfo.Subprocess> processes,
      List<RunInfo.Variation> variations,
      List<Double> variationCrossSections,
      Map<String, Map<String, String>> variationAttributes,
      Map<String, String> attributes,
      List<String> cards,
      String slha) {

    public static Header of(RunInfo run) {
      return new Header(
          run.tools(),
          run.beams(),
          run.weightStrategy(),
          run.processes(),
          run.variations(),
          run.variationCrossSections(),
          run.variationAttributes(),
          run.attributes(),
          run.cards(),
          run.slha());
    }

    public RunInfo run() {
      return RunInfo.builder()
          .tools(tools)
          .beams(beams)
          .weightStrategy(weightStrategy)
          .processes(processes)
          .variations(variations)
          .variationCrossSections(variationCrossSections)
          .variationAttributes(variationAttributes)
          .attributes(attributes)
          .cards(cards)
          .slha(slha)
          .build();
    }
  }
}
