package org.sphalerite.generator.internal.model;

/** The two factors on σ̂ = p/m_W² that searches have used. They lie about a factor of 2 apart. */
public enum Convention {
  /** Both partons must be left-handed, and two quarks of one generation must differ in colour. */
  LEFT_HANDED("left-handed"),
  /**
   * One factor for all flavours, which gives the cross sections that Ellis and Sakurai published.
   */
  CMS_2018("cms-2018");

  private final String word;

  Convention(String word) {
    this.word = word;
  }

  /** Returns the name in a card. */
  public String word() {
    return word;
  }

  /** Returns the factor for two partons. */
  public double factor(Incoming.Pair pair) {
    if (this == CMS_2018) {
      return 1.0 / 12;
    }
    boolean alike =
        pair.first() * pair.second() > 0
            && Pdg.generation(pair.first()) == Pdg.generation(pair.second());
    return alike ? 1.0 / 6 : 1.0 / 4;
  }

  /** Returns a clause on how this convention stands to the other. */
  public String comparison() {
    return this == CMS_2018
        ? "as published and as in CMS's 2018 limit; --sigma0 left-handed gives about twice this"
        : "about twice the published one, which CMS's 2018 limit uses and --sigma0 cms-2018 gives";
  }
}
