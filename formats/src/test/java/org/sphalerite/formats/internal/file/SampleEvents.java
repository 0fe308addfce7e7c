package org.sphalerite.formats.internal.file;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.Particle;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.RunInfo.Beam;
import org.sphalerite.formats.RunInfo.Subprocess;
import org.sphalerite.support.io.OutputFile;

/** Runs and events for the writers' tests. */
final class SampleEvents {
  static final RunInfo RUN =
      RunInfo.builder()
          .beams(List.of(new Beam(2212, 20000, 0, 315200), new Beam(2212, 20000, 0, 315200)))
          .processes(List.of(new Subprocess(7000, 0.5, 0.001, 1)))
          .build();

  private SampleEvents() {}

  /** Returns an event of 2 to 60 particles that depends only on its number. */
  static Event event(long number) {
    SplittableRandom random = new SplittableRandom(number);
    List<Particle> particles = new ArrayList<>();
    particles.add(particle(2, -1, 0, 0, 9000));
    particles.add(particle(2, -1, 0, 0, -8000));
    for (int left = random.nextInt(59); left > 0; left--) {
      double px = random.nextDouble(-500, 500);
      double py = random.nextDouble(-500, 500);
      double pz = random.nextDouble(-500, 500);
      double energy = Math.sqrt(px * px + py * py + pz * pz + 80.377 * 80.377);
      particles.add(new Particle(24, 1, 1, 2, 0, 0, px, py, pz, energy, 80.377, 0, 9));
    }
    return Event.builder().number(number).processId(7000).particles(particles).build();
  }

  /** Returns a massless particle along the beams. */
  static Particle particle(int code, int status, int firstMother, int lastMother, double pz) {
    return new Particle(
        code, status, firstMother, lastMother, 0, 0, 0, 0, pz, Math.abs(pz), 0, 0, 9);
  }

  static FileType type(String ending) {
    return FileType.ofName("." + ending).orElseThrow();
  }

  static String text(String ending, RunInfo run, Event... events) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    List<Target> targets = List.of(Target.stream(out, type(ending)));
    try (SampleWriter writer = SampleWriter.open(run, targets, WriteOptions.DEFAULT)) {
      for (Event event : events) {
        writer.write(event);
      }
      OutputFile.commitAll(writer.seal());
    }
    return out.toString(StandardCharsets.UTF_8);
  }
}
