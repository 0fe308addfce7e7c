package org.sphalerite.formats.internal.bridge;

import org.sphalerite.formats.Event;
import org.sphalerite.formats.Particle;
import org.sphalerite.formats.PdfInfo;
import org.sphalerite.formats.internal.text.Cursor;
import org.sphalerite.formats.internal.text.Fault;
import org.sphalerite.formats.internal.text.Row;
import org.sphalerite.support.text.TextBuffer;

/** The fields of an event that LHE and HepMC write alike, and what both ask of them. */
public final class SharedFields {
  private static final Row DENSITIES =
      new Row(
          "iirrrrr",
          "the first parton's code",
          "the second parton's code",
          "x1",
          "x2",
          "the factorisation scale",
          "the first parton density",
          "the second parton density");

  private SharedFields() {}

  /** Reads the seven numbers that {@code #pdf} and {@code GenPdfInfo} both have in this order. */
  public static PdfInfo readDensities(Cursor line) throws Fault {
    double[] row = line.read(DENSITIES, 0);
    return new PdfInfo((int) row[0], (int) row[1], row[2], row[3], row[4], row[5], row[6]);
  }

  /** Appends those seven numbers. */
  public static TextBuffer writeDensities(PdfInfo pdf, int digits, TextBuffer out) {
    out.field(pdf.parton1()).field(pdf.parton2()).field(pdf.x1(), digits).field(pdf.x2(), digits);
    return out.field(pdf.scale(), digits).field(pdf.xf1(), digits).field(pdf.xf2(), digits);
  }

  /** Refuses mothers that are not among an event's particles. */
  public static void requireMothers(Particle particle, int count) {
    int first = particle.firstMother();
    int last = particle.lastMother();
    if (first < 0 || last < 0 || first > count || last > count) {
      throw new IllegalArgumentException(
          "the mothers " + first + " and " + last + " are not among its " + count + " particles");
    }
  }

  /** Refuses an event that has not the run's number of weights. */
  public static void requireWeights(Event event, int count) {
    if (event.weightCount() != count) {
      throw new IllegalArgumentException(
          "it has " + event.weightCount() + " weights, but the run has " + count);
    }
  }
}
