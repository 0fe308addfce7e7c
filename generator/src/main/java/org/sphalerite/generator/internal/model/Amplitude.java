package org.sphalerite.generator.internal.model;

import org.sphalerite.generator.MatrixElement;

/** The matrix element that a run asks for. */
public sealed interface Amplitude {
  /** Those that leave the cross section as it is. */
  enum BuiltIn implements Amplitude {
    /** Flat phase space. */
    CONSTANT,
    /** The instanton's, which shapes the momenta. */
    LEADING_ORDER
  }

  /** A user's, which weights the events. */
  record Coded(MatrixElement element) implements Amplitude {}
}
