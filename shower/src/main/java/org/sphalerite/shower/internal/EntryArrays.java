package org.sphalerite.shower.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Iterator;
import java.util.List;
import org.sphalerite.formats.Particle;
import org.sphalerite.formats.Status;
import org.sphalerite.formats.exchange.AsWritten;

/** Some entries of one of Pythia's records, as the arrays that a worker sends. */
final class EntryArrays {
  final int[] status;
  final int[] mother1;
  final int[] mother2;
  private final int[] id;
  private final int[] colour;
  private final int[] anticolour;
  private final double[] px;
  private final double[] py;
  private final double[] pz;
  private final double[] energy;
  private final double[] mass;

  /** Takes the links of all entries, then the rest of either all of them or the final ones. */
  EntryArrays(Iterator<byte[]> parts) {
    status = integers(parts.next());
    mother1 = integers(parts.next());
    mother2 = integers(parts.next());
    id = integers(parts.next());
    colour = integers(parts.next());
    anticolour = integers(parts.next());
    px = reals(parts.next());
    py = reals(parts.next());
    pz = reals(parts.next());
    energy = reals(parts.next());
    mass = reals(parts.next());
  }

  int id(int row) {
    return id[row];
  }

  VertexLayout layout() {
    return new VertexLayout(status, mother1, mother2);
  }

  /** Returns the particle of a row, with a status of HepMC. */
  Particle particle(int row, int code) {
    return new Particle(
        id[row],
        code,
        0,
        0,
        colour[row],
        anticolour[row],
        px[row],
        py[row],
        pz[row],
        energy[row],
        mass[row],
        0,
        Particle.UNPOLARISED);
  }

  /** Gives the momenta the digits of a file. */
  void round() {
    for (double[] column : List.of(px, py, pz, energy, mass)) {
      for (int i = 0; i < column.length; i++) {
        column[i] = AsWritten.number(column[i]);
      }
    }
  }

  /** Appends the final particles, if only those were sent, in the order of the whole record. */
  void addFinals(List<Particle> particles) {
    int[] rows = new int[status.length];
    for (int entry = 1, row = 0; entry < rows.length; entry++) {
      rows[entry] = status[entry] > 0 ? row++ : -1;
    }
    VertexLayout layout = layout();
    for (int place = 1; place < rows.length; place++) {
      int row = rows[layout.entry(place)];
      if (row >= 0) {
        particles.add(particle(row, Status.FINAL));
      }
    }
  }

  static int[] integers(byte[] bytes) {
    int[] values = new int[bytes.length / Integer.BYTES];
    ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder()).asIntBuffer().get(values);
    return values;
  }

  static double[] reals(byte[] bytes) {
    double[] values = new double[bytes.length / Double.BYTES];
    ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder()).asDoubleBuffer().get(values);
    return values;
  }
}
