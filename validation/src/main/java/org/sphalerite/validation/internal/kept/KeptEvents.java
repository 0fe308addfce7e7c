package org.sphalerite.validation.internal.kept;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.FourMomentum;
import org.sphalerite.validation.internal.objects.Candidate;
import org.sphalerite.validation.internal.objects.Candidates;
import org.sphalerite.validation.internal.objects.DoubtfulParticles;
import org.sphalerite.validation.internal.objects.ObjectSource;

/**
 * Writes and reads independent events as their weights and rounded candidates, with no loss of a
 * bit. Only candidates above a floor in pT are kept. That is exact for every cut above the floor:
 * isolation and the missing pT are settled before, and an object under the cut hides no other.
 *
 * <p>The floor rises where the events would take more than their room, but not above a ceiling that
 * the present cuts set.
 */
public final class KeptEvents implements ObjectSource.Sink {
  /** The first floor, in GeV, which is just low enough for a cut at 15. */
  private static final double FLOOR = 14.999;

  /** The room of an event, of which what it leaves goes to the later ones. */
  private static final int ROOM = 990;

  private static final int FIXED_BYTES = 6 * Integer.BYTES;
  private static final int OBJECT_BYTES = 1 + 4 * Float.BYTES;
  private static final int CHARGES = 3;
  private static final List<Candidate.Kind> KINDS =
      List.of(
          Candidate.Kind.JET, Candidate.Kind.ELECTRON, Candidate.Kind.MUON, Candidate.Kind.PHOTON);

  private final DataOutputStream out;
  private final double ceiling;
  private double floor;
  private long room;

  /** Starts to write, given the highest pT in GeV that the floor may reach. */
  public KeptEvents(OutputStream out, double ceiling) {
    this.out = new DataOutputStream(new BufferedOutputStream(out));
    this.ceiling = ceiling;
    floor = Math.min(FLOOR, ceiling);
  }

  /** Returns the pT in GeV above which every candidate so far is kept. */
  public double floor() {
    return floor;
  }

  @Override
  public void accept(Event event, Candidates candidates) throws IOException {
    int fixed = FIXED_BYTES + Double.BYTES * event.weightCount();
    room += ROOM - fixed;
    double[] pts =
        candidates.all().stream().mapToDouble(each -> each.momentum().pt()).sorted().toArray();
    long most = Math.max(0, room / OBJECT_BYTES);
    if (pts.length > most) {
      floor = Math.min(ceiling, Math.max(floor, pts[(int) (pts.length - most - 1)]));
    }
    List<Candidate> kept =
        candidates.all().stream().filter(each -> each.momentum().pt() > floor).toList();
    room -= (long) OBJECT_BYTES * kept.size();

    ByteBuffer bytes = ByteBuffer.allocate(fixed + OBJECT_BYTES * kept.size());
    bytes.putInt(bytes.capacity() - Integer.BYTES).putInt(event.processId());
    bytes.putInt(candidates.doubts().undecayed()).putInt(candidates.doubts().unknownCode());
    bytes.putFloat((float) candidates.missingPt()).putInt(event.weightCount());
    for (int i = 0; i < event.weightCount(); i++) {
      bytes.putDouble(event.weight(i));
    }
    for (Candidate candidate : kept) {
      FourMomentum p = candidate.momentum();
      bytes.put((byte) (KINDS.indexOf(candidate.kind()) * CHARGES + candidate.charge() + 1));
      bytes.putFloat((float) p.px()).putFloat((float) p.py());
      bytes.putFloat((float) p.pz()).putFloat((float) p.energy());
    }
    out.write(bytes.array());
  }

  /** Marks the end, and leaves the stream open. */
  public void finish() throws IOException {
    out.writeInt(0);
    out.flush();
  }

  /** Hands a sink every event that was written, without its particles. */
  public static void read(InputStream stream, ObjectSource.Sink sink) throws IOException {
    DataInputStream in = new DataInputStream(new BufferedInputStream(stream));
    for (int size = in.readInt(); size > 0; size = in.readInt()) {
      ByteBuffer bytes = ByteBuffer.wrap(in.readNBytes(size));
      Event.Builder event = Event.builder().processId(bytes.getInt());
      DoubtfulParticles doubts = new DoubtfulParticles(bytes.getInt(), bytes.getInt());
      double missingPt = bytes.getFloat();
      double[] weights = new double[bytes.getInt()];
      for (int i = 0; i < weights.length; i++) {
        weights[i] = bytes.getDouble();
      }
      List<Candidate> all = new ArrayList<>();
      while (bytes.hasRemaining()) {
        int tag = bytes.get();
        FourMomentum p =
            new FourMomentum(
                bytes.getFloat(), bytes.getFloat(), bytes.getFloat(), bytes.getFloat());
        all.add(new Candidate(KINDS.get(tag / CHARGES), tag % CHARGES - 1, p));
      }
      sink.accept(event.weights(weights).build(), new Candidates(all, missingPt, doubts));
    }
  }
}
