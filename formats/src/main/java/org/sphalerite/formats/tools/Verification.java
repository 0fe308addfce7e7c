package org.sphalerite.formats.tools;

import java.nio.file.Path;
import java.util.List;
import org.sphalerite.formats.EventFileException;

/**
 * The result of checking every file of an archive against its manifest.
 *
 * @param archive the archive
 * @param intact the files that match the manifest
 * @param faults what is wrong, a line for each file; the archive is good if there is none
 */
public record Verification(Path archive, List<String> intact, List<String> faults) {

  /** Copies the lists. */
  public Verification {
    intact = List.copyOf(intact);
    faults = List.copyOf(faults);
  }

  /**
   * Does nothing if the archive is good.
   *
   * @throws EventFileException if there is a fault; the message names each
   */
  public void requireGood() throws EventFileException {
    if (!faults.isEmpty()) {
      throw new EventFileException(archive + " is damaged:\n  " + String.join("\n  ", faults));
    }
  }
}
