package org.sphalerite.validation.internal.particles;

import java.util.List;

/** Short names of particles, for labels. */
public final class ParticleNames {
  private static final List<String> QUARKS = List.of("d", "u", "s", "c", "b", "t");
  private static final List<String> LEPTONS = List.of("e", "μ", "τ");
  private static final String BAR = "\u0305";

  private ParticleNames() {}

  /** Returns a symbol as plain text. */
  public static String symbol(int code) {
    return of(code).replaceAll("[_{}]", "");
  }

  /**
   * Returns the symbol of an elementary particle, or else its code; {@code _{e}} is a subscript.
   */
  public static String of(int code) {
    int id = Math.abs(code);
    String bar = code < 0 ? BAR : "";
    if (PdgCodes.isQuark(code)) {
      return QUARKS.get(id - 1) + bar;
    }
    if (PdgCodes.isLepton(code)) {
      String flavour = LEPTONS.get((id - 11) / 2);
      return id % 2 == 0 ? "ν" + bar + "_{" + flavour + "}" : flavour + (code < 0 ? "⁺" : "⁻");
    }
    return switch (code) {
      case PdgCodes.GLUON -> "g";
      case PdgCodes.PHOTON -> "γ";
      case PdgCodes.Z -> "Z";
      case PdgCodes.W -> "W⁺";
      case -PdgCodes.W -> "W⁻";
      case PdgCodes.HIGGS -> "H";
      case 2212, -2212 -> "p" + bar;
      default -> Integer.toString(code);
    };
  }
}
