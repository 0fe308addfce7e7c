package org.sphalerite.validation.internal.analysis;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sphalerite.formats.EventReader;
import org.sphalerite.formats.Warning;
import org.sphalerite.validation.internal.objects.DoubtfulParticles;

/** What a user must know before trusting the numbers that were taken from a file. */
public final class FileWarnings {
  private FileWarnings() {}

  /** Returns where a rescued file was cut, its caveats, and the rest, each with the file's name. */
  public static List<String> of(EventReader ended, DoubtfulParticles doubts, List<String> others) {
    return of(ended.name(), ended.truncation(), ended.caveats(), doubts, others);
  }

  /** Returns the same for a sample that no reader has read. */
  public static List<String> of(
      String name,
      Optional<String> truncation,
      List<Warning> caveats,
      DoubtfulParticles doubts,
      List<String> others) {
    List<String> messages = caveats.stream().map(Warning::message).toList();
    return Stream.concat(
            truncation.stream(),
            Stream.of(messages, doubts.warnings(), others)
                .flatMap(List::stream)
                .map(text -> name + ": " + text))
        .toList();
  }
}
