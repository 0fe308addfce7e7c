package org.sphalerite.generator.internal;

import org.sphalerite.generator.SettingsException;
import org.sphalerite.generator.internal.math.Draw;
import org.sphalerite.generator.internal.model.Channel;
import org.sphalerite.support.text.Decimal;

/**
 * Refuses a run whose leading-order momenta would take hours. It counts work and reads no clock, so
 * the same settings get the same answer on every machine.
 */
final class ShapingTime {
  /** What one particle costs in one try, as measured by the benchmark with 100 bosons. */
  private static final double SECONDS_A_DRAW = 25e-9;

  private static final double MOST_HOURS = 2;
  private static final int COLLISIONS = 200;

  private ShapingTime() {}

  static void check(Collider collider, Channel channel, long events) {
    double draws = 0;
    for (int i = 0; i < COLLISIONS; i++) {
      // Events have numbers from 0 up, so these streams are never an event's.
      draws += collider.expectedDraws(Draw.stream(channel.code(), -1 - i), channel) / COLLISIONS;
    }
    double hoursEach = draws * SECONDS_A_DRAW / 3600;
    if (hoursEach * (double) events > MOST_HOURS) {
      throw new SettingsException(
          "matrix-element = leading-order would take about "
              + Decimal.brief(hoursEach * (double) events, 2)
              + " hours of one core for "
              + events
              + " events, and its cost grows as the cube of the number of bosons; lower --bosons,"
              + " or make at most "
              + (long) (MOST_HOURS / hoursEach)
              + " events in one run, with --events or --shard");
    }
  }
}
