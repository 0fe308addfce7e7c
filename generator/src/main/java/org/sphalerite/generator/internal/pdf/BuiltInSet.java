package org.sphalerite.generator.internal.pdf;

import java.util.Optional;
import java.util.stream.Stream;

/**
 * The sets whose central members are inside Sphalerite. Their names mean these grids wherever a
 * copy may lie, so that a command gives the same events everywhere.
 */
public enum BuiltInSet {
  /** A leading-order set, whose sea is negative at high x. */
  NNPDF31("NNPDF31_lo_as_0130", 315200),
  /** The default, whose sea stays positive. */
  CT14QED("CT14qed_proton", 13300),
  /** The set of BaryoGEN, and of CMS's 2018 limit. */
  CT10("CT10", 10800);

  private final String setName;
  private final int id;

  BuiltInSet(String setName, int id) {
    this.setName = setName;
    this.id = id;
  }

  /** Returns the set of a name, in any letter case. */
  public static Optional<BuiltInSet> named(String name) {
    return Stream.of(values()).filter(set -> set.setName.equalsIgnoreCase(name)).findFirst();
  }

  /** Returns the set whose member 0 has an LHAPDF id. */
  public static Optional<BuiltInSet> withId(int id) {
    return Stream.of(values()).filter(set -> set.id == id).findFirst();
  }

  /** Returns the name in LHAPDF. */
  public String setName() {
    return setName;
  }
}
