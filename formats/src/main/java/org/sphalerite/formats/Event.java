package org.sphalerite.formats;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sphalerite.formats.internal.Extras;
import org.sphalerite.formats.internal.Extras.Field;

/**
 * One collision: its particles, their history and colour junctions, and its weights. Momenta,
 * masses and scales are in GeV, whatever the unit of the file. An event is immutable, and so are
 * the lists that it returns, so threads may share it.
 */
public final class Event {

  /** The meaning of statuses and history in an event. */
  public enum Convention {
    /** Status −1 is incoming, 1 outgoing and 2 intermediate; particles name their mothers. */
    LES_HOUCHES,
    /** Status 4 is a beam, 1 final and 2 decayed; vertices hold the history. */
    HEPMC
  }

  /**
   * An event's place among correlated ones, such as an NLO event and its counter-events, which
   * count as one entry in every statistical error. The members follow one another. LHE puts them in
   * an {@code <eventgroup>}, and HepMC gives them one event number.
   *
   * @param index the place in the group, from 0
   * @param size the number of members
   */
  public record Group(int index, int size) {
    /** The place of an event that is independent of all others. */
    public static final Group ALONE = new Group(0, 1);

    /**
     * Creates a place in a group.
     *
     * @throws IllegalArgumentException unless 0 ≤ index &lt; size
     */
    public Group {
      if (index < 0 || index >= size) {
        throw new IllegalArgumentException("a group of " + size + " has no place " + index);
      }
    }
  }

  private final Convention convention;
  private final Group group;
  private final @Nullable CrossSectionEstimate crossSection;
  private final long number;
  private final int processId;
  private final double[] weights;
  private final double scale;
  private final double alphaQed;
  private final double alphaQcd;
  private final List<Particle> particles;
  private final @Nullable List<Vertex> vertices;
  private final @Nullable List<Junction> junctions;
  private final @Nullable PdfInfo pdfInfo;
  private final Extras extras;

  private Event(Builder builder) {
    convention = builder.convention;
    group = builder.group;
    crossSection = builder.crossSection;
    number = builder.number;
    processId = builder.processId;
    weights = builder.weights;
    scale = builder.scale;
    alphaQed = builder.alphaQed;
    alphaQcd = builder.alphaQcd;
    particles = builder.particles;
    vertices = builder.vertices;
    junctions = builder.junctions;
    pdfInfo = builder.pdfInfo;
    extras = builder.extras;
  }

  /** Returns a builder of an empty Les Houches event of weight 1. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Returns a builder that starts from this event. Text that a reader has kept beside the record is
   * dropped once a change contradicts it.
   */
  public Builder toBuilder() {
    Builder builder = new Builder();
    builder.convention = convention;
    builder.group = group;
    builder.crossSection = crossSection;
    builder.number = number;
    builder.processId = processId;
    builder.weights = weights;
    builder.scale = scale;
    builder.alphaQed = alphaQed;
    builder.alphaQcd = alphaQcd;
    builder.particles = particles;
    builder.vertices = vertices;
    builder.junctions = junctions;
    builder.pdfInfo = pdfInfo;
    builder.extras = extras;
    return builder;
  }

  /** Returns the meaning of this event's statuses and history. */
  public Convention convention() {
    return convention;
  }

  /** Returns the event's number in its sample. Sphalerite's events count from 0. */
  public long number() {
    return number;
  }

  /** Returns the event's place among correlated events, or {@link Group#ALONE} if it has none. */
  public Group group() {
    return group;
  }

  /** Returns whether the event is the first of its group, as one that is alone is too. */
  public boolean startsGroup() {
    return group.index() == 0;
  }

  /** Returns whether the event is the last of its group, as one that is alone is too. */
  public boolean endsGroup() {
    return group.index() == group.size() - 1;
  }

  /**
   * Returns the sample's cross section as known at this event, if a HepMC file states it. A writer
   * gives the run's instead where the two differ, unless the run is another program's and its cross
   * section is unchanged.
   */
  public Optional<CrossSectionEstimate> crossSection() {
    return Optional.ofNullable(crossSection);
  }

  /** Returns LHE's IDPRUP, the {@linkplain RunInfo.Subprocess#id code} of the event's process. */
  public int processId() {
    return processId;
  }

  /**
   * Returns the nominal weight, which may be zero or negative. {@link RunInfo#weightStrategy} tells
   * its unit.
   */
  public double weight() {
    return weights[0];
  }

  /**
   * Returns one of the event's weights. Each is a whole weight, in the unit of the nominal one.
   *
   * @param index 0 for the nominal weight, and i for entry i − 1 of {@link RunInfo#variations()}
   * @throws IndexOutOfBoundsException unless 0 ≤ index &lt; {@link #weightCount()}
   */
  public double weight(int index) {
    return weights[index];
  }

  /** Returns the number of weights, the nominal one included, so at least 1. */
  public int weightCount() {
    return weights.length;
  }

  /** Returns LHE's SCALUP, the scale of the hard process in GeV, or −1 if unknown. */
  public double scale() {
    return scale;
  }

  /** Returns the electromagnetic coupling α with which the event was made, or −1 if unknown. */
  public double alphaQed() {
    return alphaQed;
  }

  /** Returns the strong coupling αs with which the event was made, or −1 if unknown. */
  public double alphaQcd() {
    return alphaQcd;
  }

  /**
   * Returns all entries of the record in their order, incoming and decayed ones too. Mothers and
   * vertices count these from 1, so particle n is at index n − 1.
   */
  public List<Particle> particles() {
    return particles;
  }

  /**
   * Returns the vertices: those given, or else one for each distinct range of mothers. These are
   * inferred anew at each call.
   */
  public List<Vertex> vertices() {
    return vertices != null ? vertices : Topology.vertices(particles);
  }

  /**
   * Returns the colour junctions: those given, or else one for each vertex at which exactly three
   * like colour lines end. These are inferred anew at each call. The list is empty if there is
   * none.
   *
   * @throws IndexOutOfBoundsException if they are inferred, and a mother or a vertex names a
   *     particle that the event does not have
   */
  public List<Junction> junctions() {
    return junctions != null ? junctions : Topology.junctions(particles, vertices());
  }

  /** Returns the parton densities at which the event was made, if known. */
  public Optional<PdfInfo> pdfInfo() {
    return Optional.ofNullable(pdfInfo);
  }

  /** Returns what the source file held beyond this record. Not public API. */
  public Extras extras() {
    return extras;
  }

  /**
   * Builds an {@link Event}. Each setter matches the getter of its name, and copies what it is
   * given. A builder does not check the physics: momentum, charge and colour need not balance. Not
   * thread-safe.
   */
  public static final class Builder {
    private static final double[] UNIT_WEIGHT = {1};

    private Convention convention = Convention.LES_HOUCHES;
    private Group group = Group.ALONE;
    private @Nullable CrossSectionEstimate crossSection;
    private long number;
    private int processId;
    private double[] weights = UNIT_WEIGHT;
    private double scale = -1;
    private double alphaQed = -1;
    private double alphaQcd = -1;
    private List<Particle> particles = List.of();
    private @Nullable List<Vertex> vertices;
    private @Nullable List<Junction> junctions;
    private @Nullable PdfInfo pdfInfo;
    private Extras extras = Extras.NONE;

    private Builder() {}

    /** Sets the meaning of statuses and history. */
    public Builder convention(Convention value) {
      convention = value;
      return this;
    }

    /** Sets the number in the sample. */
    public Builder number(long value) {
      number = value;
      return this;
    }

    /** Sets the place in a group of correlated events. */
    public Builder group(Group value) {
      changes(Field.GROUP, !value.equals(group));
      group = value;
      return this;
    }

    /** Sets the cross section as known at this event, or with null removes it. */
    public Builder crossSection(@Nullable CrossSectionEstimate value) {
      crossSection = value;
      return this;
    }

    /** Sets the process code. */
    public Builder processId(int value) {
      processId = value;
      return this;
    }

    /** Sets the scale in GeV. */
    public Builder scale(double value) {
      scale = value;
      return this;
    }

    /** Sets the electromagnetic coupling. */
    public Builder alphaQed(double value) {
      alphaQed = value;
      return this;
    }

    /** Sets the strong coupling. */
    public Builder alphaQcd(double value) {
      alphaQcd = value;
      return this;
    }

    /** Sets the particles. */
    public Builder particles(List<Particle> value) {
      changes(Field.HISTORY, extras != Extras.NONE && !sameSpecies(particles, value));
      particles = List.copyOf(value);
      return this;
    }

    /** Sets the vertices, which the HepMC convention needs. */
    public Builder vertices(List<Vertex> value) {
      changes(Field.HISTORY, !value.equals(vertices));
      vertices = List.copyOf(value);
      return this;
    }

    /** Sets the junctions. */
    public Builder junctions(List<Junction> value) {
      junctions = List.copyOf(value);
      return this;
    }

    /** Sets the parton densities. */
    public Builder pdfInfo(PdfInfo value) {
      pdfInfo = value;
      return this;
    }

    /** Sets what the source file held beyond the record. Not public API. */
    public Builder extras(Extras value) {
      extras = value;
      return this;
    }

    /**
     * Sets the weights: the nominal one, and then one for each of the run's variations.
     *
     * @throws IllegalArgumentException if there is no weight
     */
    public Builder weights(double... values) {
      if (values.length == 0) {
        throw new IllegalArgumentException("an event needs a nominal weight");
      }
      changes(Field.WEIGHTS, !Arrays.equals(weights, values));
      weights = values.clone();
      return this;
    }

    /** Returns the event. Later calls to this builder do not change it. */
    public Event build() {
      return new Event(this);
    }

    private void changes(Field field, boolean changed) {
      if (changed) {
        extras = extras.without(field);
      }
    }

    private static boolean sameSpecies(List<Particle> one, List<Particle> other) {
      boolean same = one.size() == other.size();
      for (int i = 0; same && i < one.size(); i++) {
        same = one.get(i).pdgId() == other.get(i).pdgId();
      }
      return same;
    }
  }
}
