package org.sphalerite.formats;

import java.util.List;
import org.sphalerite.formats.internal.Extras;

/** What holds for a whole sample: beams, processes, weight names and origin. Immutable. */
public final class RunInfo {

  /**
   * One beam.
   *
   * @param pdgId the beam particle's code
   * @param energy its energy in GeV
   * @param pdfGroup the PDFLIB group, which is 0 or −1 with an LHAPDF id
   * @param pdfSet the LHAPDF id of the parton densities, or 0 if unknown
   */
  public record Beam(int pdgId, double energy, int pdfGroup, int pdfSet) {}

  /**
   * One process.
   *
   * @param id the code that its events carry
   * @param crossSection its cross section in pb
   * @param error the error of the cross section in pb
   * @param maximumWeight LHE's XMAXUP
   */
  public record Subprocess(int id, double crossSection, double error, double maximumWeight) {}

  /**
   * A named weight that each event carries after its nominal one.
   *
   * @param name the LHE id and HepMC name
   * @param group the name of its LHE weight group, or empty
   * @param combine how the group's weights make an uncertainty, such as "envelope", or empty
   * @param description free text, or empty
   */
  public record Variation(String name, String group, String combine, String description) {}

  /**
   * A program that made or changed the sample.
   *
   * @param name its name
   * @param version its version, or empty
   * @param description free text, or empty
   */
  public record Tool(String name, String version, String description) {}

  private final List<Tool> tools;
  private final List<Beam> beams;
  private final int weightStrategy;
  private final List<Subprocess> processes;
  private final List<Variation> variations;
  private final List<Double> variationCrossSections;
  private final List<String> cards;
  private final String slha;
  private final Extras extras;

  private RunInfo(Builder builder) {
    tools = builder.tools;
    beams = builder.beams;
    weightStrategy = builder.weightStrategy;
    processes = builder.processes;
    variations = builder.variations;
    variationCrossSections = builder.variationCrossSections;
    cards = builder.cards;
    slha = builder.slha;
    extras = builder.extras;
  }

  /** Returns a builder of an empty description. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this description. */
  public Builder toBuilder() {
    return builder()
        .tools(tools)
        .beams(beams)
        .weightStrategy(weightStrategy)
        .processes(processes)
        .variations(variations)
        .variationCrossSections(variationCrossSections)
        .cards(cards)
        .slha(slha)
        .extras(extras);
  }

  /** Returns the programs that made the sample, the generator first. */
  public List<Tool> tools() {
    return tools;
  }

  /** Returns the two beams, or none if unknown. */
  public List<Beam> beams() {
    return beams;
  }

  /** Returns LHE's IDWTUP: 3 for unit weights, 4 for weights in pb whose mean is σ. */
  public int weightStrategy() {
    return weightStrategy;
  }

  /** Returns the processes. */
  public List<Subprocess> processes() {
    return processes;
  }

  /** Returns the named weights that follow the nominal one. */
  public List<Variation> variations() {
    return variations;
  }

  /** Returns the cross section in pb that each variation gives, or none if they are unknown. */
  public List<Double> variationCrossSections() {
    return variationCrossSections;
  }

  /** Returns Sphalerite's run cards: one for each run whose events the sample holds. */
  public List<String> cards() {
    return cards;
  }

  /** Returns the SLHA text that declares particles to a shower, or an empty text. */
  public String slha() {
    return slha;
  }

  /** Returns what the source file held beyond this description. Not public API. */
  public Extras extras() {
    return extras;
  }

  /** Returns the cross section of all processes together, in pb. */
  public double crossSection() {
    double sum = 0;
    for (Subprocess process : processes) {
      sum += process.crossSection();
    }
    return sum;
  }

  /** Builds a {@link RunInfo}. Each setter matches the getter of its name. */
  public static final class Builder {
    private List<Tool> tools = List.of();
    private List<Beam> beams = List.of();
    private int weightStrategy = 3;
    private List<Subprocess> processes = List.of();
    private List<Variation> variations = List.of();
    private List<Double> variationCrossSections = List.of();
    private List<String> cards = List.of();
    private String slha = "";
    private Extras extras = Extras.NONE;

    private Builder() {}

    /** Sets the programs that made the sample, the generator first. */
    public Builder tools(List<Tool> value) {
      tools = List.copyOf(value);
      return this;
    }

    /** Sets the two beams, or none if unknown. */
    public Builder beams(List<Beam> value) {
      beams = List.copyOf(value);
      return this;
    }

    /** Sets LHE's IDWTUP: 3 for unit weights, 4 for weights in pb whose mean is σ. */
    public Builder weightStrategy(int value) {
      weightStrategy = value;
      return this;
    }

    /** Sets the processes. */
    public Builder processes(List<Subprocess> value) {
      processes = List.copyOf(value);
      return this;
    }

    /** Sets the named weights that follow the nominal one. */
    public Builder variations(List<Variation> value) {
      variations = List.copyOf(value);
      return this;
    }

    /** Sets the cross section in pb that each variation gives, or none if they are unknown. */
    public Builder variationCrossSections(List<Double> value) {
      variationCrossSections = List.copyOf(value);
      return this;
    }

    /** Sets Sphalerite's run cards: one for each run whose events the sample holds. */
    public Builder cards(List<String> value) {
      cards = List.copyOf(value);
      return this;
    }

    /** Sets the SLHA text that declares particles to a shower, or an empty text. */
    public Builder slha(String value) {
      slha = value;
      return this;
    }

    /** Sets what the source file held beyond this description. Not public API. */
    public Builder extras(Extras value) {
      extras = value;
      return this;
    }

    /** Returns the description. */
    public RunInfo build() {
      return new RunInfo(this);
    }
  }
}
