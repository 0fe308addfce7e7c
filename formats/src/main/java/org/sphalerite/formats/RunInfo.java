package org.sphalerite.formats;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.sphalerite.formats.internal.Extras;
import org.sphalerite.formats.internal.Extras.Field;

/**
 * What holds for a whole sample: beams, processes, weight names and origin. It is what a file's
 * header states, and is not measured from the events. Cross sections are in pb and energies in GeV.
 * It is immutable, and so are the lists and maps that it returns, so threads may share it.
 */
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
   * One process: a line of LHE's {@code <init>} block.
   *
   * @param id the code that its events carry as {@link Event#processId}
   * @param crossSection its cross section in pb; programs write −1 or 0 if they know none
   * @param error the error of the cross section in pb, or −1 if unknown
   * @param maximumWeight LHE's XMAXUP, the largest weight that the header announces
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
  private final boolean declaresProcesses;
  private final Map<String, Map<String, String>> variationAttributes;
  private final Map<String, String> attributes;
  private final OptionalLong announcedEvents;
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
    declaresProcesses = builder.declaresProcesses;
    variationAttributes = builder.variationAttributes;
    attributes = builder.attributes;
    announcedEvents = builder.announcedEvents;
    extras = builder.extras;
  }

  /** Returns a builder of a run with unit weights, and with no beam, process or variation yet. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this description. */
  public Builder toBuilder() {
    Builder builder = builder();
    builder.announcedEvents = announcedEvents;
    return builder
        .declaresProcesses(declaresProcesses)
        .variationAttributes(variationAttributes)
        .attributes(attributes)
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

  /** Returns the two beams, the one along +z first, or none if unknown. */
  public List<Beam> beams() {
    return beams;
  }

  /**
   * Returns LHE's IDWTUP: 3 for unit weights, and 4 for weights in pb whose mean is σ. A minus sign
   * allows negative weights. Other programs also write 1 and 2, which ask the shower to unweight
   * the events, and do not always normalise their weights as they declare.
   */
  public int weightStrategy() {
    return weightStrategy;
  }

  /** Returns the processes in the header's order, or none if it names none. */
  public List<Subprocess> processes() {
    return processes;
  }

  /**
   * Returns whether the header states the beams, the processes and the weight strategy. Another
   * program's HepMC file does not: they are then those of its first event, whose cross section may
   * be only a rough first estimate.
   */
  public boolean declaresProcesses() {
    return declaresProcesses;
  }

  /** Returns the number of events that LHE's {@code <xsecinfo>} announces, if it does. */
  public OptionalLong announcedEvents() {
    return announcedEvents;
  }

  /**
   * Returns the further XML attributes, such as MUR, of each variation that has any, by its name.
   */
  public Map<String, Map<String, String>> variationAttributes() {
    return variationAttributes;
  }

  /**
   * Returns the attributes of a HepMC run that no other field holds. LHE keeps those whose names
   * start with sphalerite_ or pythia_.
   */
  public Map<String, String> attributes() {
    return attributes;
  }

  /**
   * Returns the named weights that follow the nominal one, in the order of {@link
   * Event#weight(int)}, or none if there is only the nominal one.
   */
  public List<Variation> variations() {
    return variations;
  }

  /**
   * Returns the cross section in pb of all processes under each variation, in the order of {@link
   * #variations}, or none if they are unknown.
   */
  public List<Double> variationCrossSections() {
    return variationCrossSections;
  }

  /**
   * Returns Sphalerite's run cards: one for each run whose events the sample holds. There is none
   * if no card makes these events again, as for another program's or a showered sample.
   */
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

  /**
   * Returns the sum of the processes' stated cross sections in pb, or 0 if there is no process. Ask
   * {@link #statesCrossSection} before quoting it.
   */
  public double crossSection() {
    double sum = 0;
    for (Subprocess process : processes) {
      sum += process.crossSection();
    }
    return sum;
  }

  /**
   * Returns whether {@link #crossSection} means anything: programs write −1 or 0 if they know none.
   */
  public boolean statesCrossSection() {
    return crossSection() != 0
        && processes.stream().noneMatch(process -> process.crossSection() == -1);
  }

  /**
   * Returns the error of {@link #crossSection} in pb: those of the processes, added in quadrature.
   * An unknown error counts as 0.
   */
  public double crossSectionError() {
    double variance = 0;
    for (Subprocess process : processes) {
      // An error of −1 is an unknown one.
      variance += process.error() > 0 ? process.error() * process.error() : 0;
    }
    return Math.sqrt(variance);
  }

  /**
   * Builds a {@link RunInfo}. Each setter matches the getter of its name, and copies what it is
   * given. A builder does not check the values against one another. Not thread-safe.
   */
  public static final class Builder {
    private List<Tool> tools = List.of();
    private List<Beam> beams = List.of();
    private int weightStrategy = 3;
    private List<Subprocess> processes = List.of();
    private List<Variation> variations = List.of();
    private List<Double> variationCrossSections = List.of();
    private List<String> cards = List.of();
    private String slha = "";
    private boolean declaresProcesses = true;
    private Map<String, Map<String, String>> variationAttributes = Map.of();
    private Map<String, String> attributes = Map.of();
    private OptionalLong announcedEvents = OptionalLong.empty();
    private Extras extras = Extras.NONE;

    private Builder() {}

    /** Sets the programs that made the sample, the generator first. */
    public Builder tools(List<Tool> value) {
      tools = List.copyOf(value);
      return this;
    }

    /** Sets the two beams, or none if unknown. */
    public Builder beams(List<Beam> value) {
      beams = changed(Field.BEAMS, beams, List.copyOf(value));
      return this;
    }

    /** Sets LHE's IDWTUP: 3 for unit weights, 4 for weights in pb whose mean is σ. */
    public Builder weightStrategy(int value) {
      weightStrategy = value;
      return this;
    }

    /** Sets the processes. */
    public Builder processes(List<Subprocess> value) {
      processes = changed(Field.CROSS_SECTION, processes, List.copyOf(value));
      return this;
    }

    /** Sets the named weights that follow the nominal one. */
    public Builder variations(List<Variation> value) {
      variations = changed(Field.WEIGHTS, variations, List.copyOf(value));
      return this;
    }

    /** Sets the cross section in pb that each variation gives, or none if they are unknown. */
    public Builder variationCrossSections(List<Double> value) {
      changed(Field.CROSS_SECTION, variationCrossSections, value);
      variationCrossSections = changed(Field.WEIGHTS, variationCrossSections, List.copyOf(value));
      return this;
    }

    /** Sets the further XML attributes of the variations, by their names. */
    public Builder variationAttributes(Map<String, Map<String, String>> value) {
      Map<String, Map<String, String>> copy = new LinkedHashMap<>();
      value.forEach((name, pairs) -> copy.put(name, inOrder(pairs)));
      variationAttributes = changed(Field.WEIGHTS, variationAttributes, inOrder(copy));
      return this;
    }

    /** Sets whether the header states the beams, the processes and the weight strategy. */
    public Builder declaresProcesses(boolean value) {
      declaresProcesses = value;
      return this;
    }

    /** Sets the number of events that LHE's {@code <xsecinfo>} announces. */
    public Builder announcedEvents(long value) {
      announcedEvents = changed(Field.CROSS_SECTION, announcedEvents, OptionalLong.of(value));
      return this;
    }

    /** Sets the further attributes of a HepMC run. Their names have no blanks. */
    public Builder attributes(Map<String, String> value) {
      attributes = inOrder(value);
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

    /** Returns the description. Later calls to this builder do not change it. */
    public RunInfo build() {
      return new RunInfo(this);
    }

    private <T> T changed(Field field, T old, T value) {
      if (!old.equals(value)) {
        extras = extras.without(field);
      }
      return value;
    }

    private static <T> Map<String, T> inOrder(Map<String, T> map) {
      return Collections.unmodifiableMap(new LinkedHashMap<>(map));
    }
  }
}
