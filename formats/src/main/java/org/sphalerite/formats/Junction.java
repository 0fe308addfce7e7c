package org.sphalerite.formats;

/**
 * A point where three colour lines meet, which changes the baryon number by one unit.
 *
 * @param kind Pythia's numbering. Odd kinds make a baryon: 1 has three outgoing colours, 3 has one
 *     incoming anticolour and two outgoing colours, 5 has two incoming anticolours and one outgoing
 *     colour. Kinds 2, 4 and 6 are their mirror images and make an antibaryon.
 * @param tag1 the first colour tag; incoming legs come first
 * @param tag2 the second colour tag
 * @param tag3 the third colour tag
 */
public record Junction(int kind, int tag1, int tag2, int tag3) {

  /** Returns the change of baryon number at this junction, +1 or −1. */
  public int baryonNumber() {
    return kind % 2 == 1 ? 1 : -1;
  }
}
