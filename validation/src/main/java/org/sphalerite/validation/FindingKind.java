package org.sphalerite.validation;

import static org.sphalerite.validation.Severity.ERROR;
import static org.sphalerite.validation.Severity.WARNING;

import java.util.Locale;

/**
 * What a check can find; docs/validate.md lists the kinds and the tolerances. A name never changes.
 * A later release may add kinds, and change their order, severity and explanation.
 */
public enum FindingKind {
  UNREADABLE(ERROR, "The file cannot be read to its end, so the rest of it was not checked."),
  LAYOUT(
      ERROR,
      "Pythia's reader refuses this layout, or stops at it in silence. `sphalerite convert` writes"
          + " the same events in a layout that it reads."),
  INIT(ERROR, "Pythia cannot run with the beams, weight strategy or processes that are declared."),
  DECLARATION(ERROR, "Pythia ignores the SLHA declaration of a particle in the event."),
  UNKNOWN_PROCESS(
      ERROR, "An event's process is not declared, so no cross section accounts for it."),
  PROCESS_SHARE(
      ERROR,
      "Unweighted events are not shared among the processes as the declared cross sections are."),
  CROSS_SECTION(
      ERROR,
      "The mean weight is not the declared cross section. Pythia takes σ from the weights, other"
          + " programs from <init>, so they would disagree."),
  CROSS_SECTION_RECORD(
      ERROR,
      "An event states another cross section than the file's header. HepMC readers take σ from the"
          + " events, so they would disagree with whatever reads the header."),
  MISSING_WEIGHTS(
      ERROR,
      "An event's named weights are not those that the header declares, so the uncertainties made"
          + " from them would be wrong."),
  NEGATIVE_WEIGHT(
      ERROR,
      "A weight is negative, which this IDWTUP rules out. Pythia drops the sign or the event."),
  IGNORED_WEIGHTS(
      ERROR,
      "The events are weighted in a way that IDWTUP rules out. Pythia would drop or cap the"
          + " weights and give wrong distributions; a weighted file needs IDWTUP = ±4."),
  STATUS(
      ERROR,
      "Pythia takes a particle whose status is not 1, 2 or 3 for an incoming parton, and then"
          + " refuses the event, hangs or crashes."),
  INCOMING(
      ERROR, "A shower cannot attach the incoming particles to its beams, and skips the event."),
  INCOMING_DIRECTION(
      ERROR,
      "The first incoming particle moves along −z, and the second along +z. Pythia turns both round"
          + " in silence, which exchanges their flavours and colours."),
  HISTORY(ERROR, "Mothers, daughters and statuses contradict each other."),
  UNDECLARED_PARTICLE(
      ERROR,
      "Neither the PDG's scheme nor a QNUMBERS block in the file declares a particle code. A shower"
          + " does not know its charge and colour, and refuses the event unless its own settings"
          + " declare it."),
  MASS_SHELL(
      ERROR,
      "A particle's mass does not fit its energy, which Pythia would change in silence, or leaves"
          + " it no way to decay."),
  MOMENTUM(
      ERROR,
      "Momentum is not conserved. Pythia refuses a transverse imbalance, and hides any other by"
          + " changing the incoming partons."),
  CHARGE(ERROR, "Electric charge is not conserved."),
  B_MINUS_L(ERROR, "B − L is not conserved, though even a sphaleron conserves it."),
  COLOUR_TAG(
      ERROR,
      "A particle's colour tags do not fit its colour. Pythia refuses a missing tag as an"
          + " \"incorrect colour assignment\"."),
  COLOUR_LINE(
      ERROR,
      "A colour line has a loose end, or its tag is used for two lines. Pythia refuses the event as"
          + " an \"unphysical colour flow\"."),
  NO_COLOUR_FLOW(
      ERROR,
      "The file has coloured particles but no colour tags. It serves for parton-level studies, but"
          + " Pythia refuses these events."),
  SEVERAL_JUNCTIONS(
      ERROR,
      "Several junctions meet at one vertex. LHE has no record for a junction: Pythia and Herwig"
          + " infer one from three loose tags at a vertex, and refuse more. Give each further"
          + " junction a vertex of its own, as the decay of a status-2 carrier."),
  JUNCTION_RECORD(
      ERROR, "The event's list of junctions is not the one that its colour tags imply."),
  BARYON_NUMBER(
      ERROR,
      "ΔB is not the number of junctions minus antijunctions, so the hadrons cannot have the baryon"
          + " number of the hard process."),
  FORMAT(WARNING, "The file departs from its format or from its own header, but it could be read."),
  NO_EVENTS(WARNING, "The file holds no event."),
  REPEATED_NUMBERS(
      WARNING,
      "Events share a number, which in HepMC marks an event and its counter-events. Rivet would"
          + " take them for one event; here they count as separate ones."),
  PROCESS_CODE(
      WARNING,
      "An event's process code is not that of the one declared process. Pythia takes any code."),
  DUPLICATE_PROCESS(WARNING, "A process is declared twice. Its cross sections were added."),
  DOUBTFUL_CROSS_SECTION(
      WARNING,
      "The mean weight is far from the declared cross section. XMAXUP does not bound the weights, so"
          + " rare large ones that are not in the file could explain it."),
  UNEQUAL_WEIGHTS(
      WARNING, "A few weights differ from the rest under IDWTUP = ±3. Pythia takes them as equal."),
  WEIGHT_ABOVE_MAXIMUM(
      WARNING, "A weight exceeds XMAXUP, so a shower that unweights the events biases them."),
  SMALL_IMBALANCE(
      WARNING, "A momentum sum or a mass shell is a little off. Pythia mends it or lets it pass."),
  SPARE_COLOUR_TAG(
      WARNING, "A particle has a tag that makes no colour line. Pythia showers it all the same."),
  PRUNED_HISTORY(
      WARNING,
      "A decayed particle's daughters are not linked to it. Only the totals were checked."),
  DECAY_MOMENTUM(WARNING, "Momentum is not conserved in a hadron's decay after the shower."),
  UNKNOWN_PARTICLE(
      WARNING,
      "A particle code is not declared. Sums of charge, B and L that need it were skipped."),
  B_MINUS_L_NEW_PHYSICS(WARNING, "B − L changes, as it may in a model of new physics."),
  /** The sample has a {@linkplain Verdict#caveats caveat}. */
  CAVEAT(
      WARNING, "The sample's history gives a reason why its cross section or events may mislead.");

  private final Severity severity;
  private final String explanation;

  FindingKind(Severity severity, String explanation) {
    this.severity = severity;
    this.explanation = explanation;
  }

  /** Returns the name in text and JSON. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns how much a finding of this kind matters. */
  public Severity severity() {
    return severity;
  }

  /** Returns what the finding means, and what a shower would do. */
  public String explanation() {
    return explanation;
  }
}
