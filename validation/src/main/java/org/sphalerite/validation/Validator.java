package org.sphalerite.validation;

import org.sphalerite.formats.Input;
import org.sphalerite.formats.UsageException;
import org.sphalerite.validation.internal.check.FileCheck;

/**
 * Checks that an LHE or HepMC file is fit for a parton shower: its layout, weights, kinematics,
 * conservation laws and colour flow. It is the work of the {@code validate} command, and
 * docs/validate.md has the rules. Immutable.
 *
 * <pre>{@code
 * Verdict verdict = new Validator().check(Input.of(Path.of("events.lhe.gz")));
 * for (Finding finding : verdict.findings()) {
 *   System.out.println(finding.severity() + " " + finding.kind() + " " + finding.count());
 * }
 * }</pre>
 */
public final class Validator {
  private static final int MOST_PLACES = 10_000;

  private final double tolerance;
  private final int places;

  /** Creates a validator with a tolerance of 1e-6, which keeps 3 places of each kind of finding. */
  public Validator() {
    this(FileCheck.TOLERANCE, FileCheck.PLACES);
  }

  private Validator(double tolerance, int places) {
    this.tolerance = tolerance;
    this.places = places;
  }

  /**
   * Returns a validator that lets a momentum or a mass shell be off by this share of the energy,
   * beyond the file's rounding.
   *
   * @throws UsageException unless the share is at least 0 and below 1
   */
  public Validator withTolerance(double share) {
    if (!(share >= 0 && share < 1)) {
      throw new UsageException("--tolerance must be at least 0 and below 1, such as 1e-6");
    }
    return new Validator(share, places);
  }

  /**
   * Returns a validator that keeps this many places of each kind of finding. All are counted, and
   * every caveat is kept.
   *
   * @throws UsageException unless the count is from 0 to 10,000
   */
  public Validator withPlaces(int count) {
    if (count < 0 || count > MOST_PLACES) {
      throw new UsageException("--places must be from 0 to " + MOST_PLACES + ", not " + count);
    }
    return new Validator(tolerance, count);
  }

  /**
   * Reads a file once and checks every event. A file that cannot be opened or read to its end
   * throws nothing, but gets the finding {@link FindingKind#UNREADABLE}.
   */
  public Verdict check(Input input) {
    return FileCheck.of(input, tolerance, places);
  }
}
