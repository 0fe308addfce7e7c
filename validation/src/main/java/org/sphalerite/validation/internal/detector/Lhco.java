package org.sphalerite.validation.internal.detector;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.sphalerite.formats.FourMomentum;
import org.sphalerite.validation.internal.objects.Candidate;
import org.sphalerite.validation.internal.objects.Candidate.Kind;

/**
 * Reads the LHC Olympics text of root2lhco. It gives η and φ to 0.001, and pT and the mass to 0.01
 * GeV. An event starts with a row numbered 0, and ends with its missing pT.
 */
final class Lhco {
  private static final int MISSING = 6;

  /** The kinds by their codes. A jet that is tagged as a τ has a code of its own, 3. */
  private static final List<Kind> KINDS =
      List.of(Kind.PHOTON, Kind.ELECTRON, Kind.MUON, Kind.JET, Kind.JET);

  private static final Comparator<Candidate> ORDER =
      Comparator.comparing((Candidate each) -> each.kind() == Kind.JET)
          .thenComparing(each -> each.kind() == Kind.PHOTON)
          .thenComparingDouble(each -> -each.momentum().pt());

  /** What the detector saw of the event of some number. */
  record Seen(long number, List<Candidate> candidates, double missingPt) {}

  private Lhco() {}

  /** Returns the whole events, with their candidates above a pT in GeV. */
  static List<Seen> read(Path file, double leastPt) throws IOException {
    List<Seen> events = new ArrayList<>();
    List<Candidate> candidates = new ArrayList<>();
    long number = -1;
    try (BufferedReader in = Files.newBufferedReader(file, StandardCharsets.ISO_8859_1)) {
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        String[] row = line.strip().split(" +", -1);
        try {
          if (row[0].equals("0")) {
            number = Long.parseLong(row[1]);
            candidates.clear();
          } else if (!row[0].equals("#")) {
            int type = Integer.parseInt(row[1]);
            double pt = Double.parseDouble(row[4]);
            if (type == MISSING) {
              events.add(new Seen(number, candidates.stream().sorted(ORDER).toList(), pt));
            } else if (pt > leastPt) {
              candidates.add(candidate(KINDS.get(type), pt, row));
            }
          }
        } catch (NumberFormatException | IndexOutOfBoundsException e) {
          throw new IOException("Delphes gave an object that cannot be read: " + line.strip(), e);
        }
      }
    }
    return events;
  }

  private static Candidate candidate(Kind kind, double pt, String[] row) {
    double pz = pt * StrictMath.sinh(Double.parseDouble(row[2]));
    double phi = Double.parseDouble(row[3]);
    double mass = Math.max(0, Double.parseDouble(row[5]));
    boolean lepton = kind == Kind.ELECTRON || kind == Kind.MUON;
    return new Candidate(
        kind,
        lepton ? (int) Math.signum(Double.parseDouble(row[6])) : 0,
        new FourMomentum(
            pt * StrictMath.cos(phi),
            pt * StrictMath.sin(phi),
            pz,
            Math.sqrt(pt * pt + pz * pz + mass * mass)));
  }
}
