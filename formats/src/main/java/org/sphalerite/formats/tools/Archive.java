package org.sphalerite.formats.tools;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.sphalerite.formats.EventFileException;
import org.sphalerite.formats.Input;
import org.sphalerite.formats.UsageException;
import org.sphalerite.formats.tools.internal.archive.ManifestCheck;
import org.sphalerite.formats.tools.internal.archive.Packer;
import org.sphalerite.formats.tools.internal.archive.Unpacker;
import org.sphalerite.formats.tools.internal.sample.StoredSample;
import org.sphalerite.support.io.OutputFile;

/**
 * A tar of samples, with their run cards and a SHA-256 manifest. The same files always give the
 * same bytes. Immutable.
 *
 * <pre>{@code
 * Archive study = Archive.at(Path.of("study.tar"));
 * study.pack(List.of(Path.of("events.lhe.gz")), List.of(Path.of("notes.txt")));
 * study.verify().requireGood();
 * study.unpack(Path.of("study"));
 * }</pre>
 */
public final class Archive {
  private final Path file;
  private final boolean replacing;

  private Archive(Path file, boolean replacing) {
    this.file = file;
    this.replacing = replacing;
  }

  /** Returns the archive that is, or is to be, in a file. */
  public static Archive at(Path file) {
    return new Archive(file, false);
  }

  /** Returns an archive whose packing and unpacking replace existing files, but never an input. */
  public Archive replacing() {
    return new Archive(file, true);
  }

  /**
   * Reads each sample to its end, so that no bad one is kept, and writes the archive. It appears
   * under its name only when it is complete.
   *
   * @param samples event files, which are stored byte for byte
   * @param extras any other files to keep
   * @return the names in the manifest
   * @throws UsageException if the archive's name does not end in .tar, if it exists and may not be
   *     replaced or is one of the inputs, or if an input is a folder or a pipe
   * @throws EventFileException if a sample is damaged, or two files would get one name
   * @throws IOException if a file is missing, or reading or writing fails
   */
  public List<String> pack(List<Path> samples, List<Path> extras) throws IOException {
    if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".tar") && !OutputFile.isDevice(file)) {
      throw new UsageException(
          "an archive's name ends in .tar, unlike "
              + file
              + "; compress the samples in it instead");
    }
    List<Path> inputs = Stream.concat(samples.stream(), extras.stream()).toList();
    OutputFile.check(List.of(file), inputs, replacing);
    Packer packer = gather(samples, extras);
    try (OutputFile out = OutputFile.create(file, replacing)) {
      packer.write(out.stream());
      out.commit();
    }
    return packer.names();
  }

  /**
   * Packs as {@link #pack} does, but to a stream, which is flushed and left open.
   *
   * @return the names in the manifest
   * @throws UsageException if an input is a folder or a pipe
   * @throws IOException if a file is missing or bad, as in {@link #pack}, or the stream fails
   */
  public static List<String> packTo(OutputStream stream, List<Path> samples, List<Path> extras)
      throws IOException {
    Packer packer = gather(samples, extras);
    packer.write(new BufferedOutputStream(stream, 1 << 16));
    return packer.names();
  }

  /**
   * Checks every file against the manifest. A changed or missing file is a fault in the result, and
   * no exception.
   *
   * @throws UsageException if the archive is a folder or a pipe
   * @throws EventFileException if this is no archive of Sphalerite, or one of a later layout
   * @throws IOException if the archive is missing or cannot be read
   */
  public Verification verify() throws IOException {
    return result(ManifestCheck.of(stored(file)));
  }

  /**
   * Verifies the archive and, if it is good, writes its files into a folder, which need not exist.
   *
   * @return the names in the manifest
   * @throws UsageException if something in the folder stands in the way
   * @throws EventFileException if {@link #verify} refuses the archive or finds a fault; nothing is
   *     then written
   * @throws IOException if reading or writing fails
   */
  public List<String> unpack(Path folder) throws IOException {
    ManifestCheck check = ManifestCheck.of(stored(file));
    result(check).requireGood();
    new Unpacker(file, check, folder, replacing).unpack();
    return check.intact();
  }

  private Verification result(ManifestCheck check) {
    return new Verification(file, check.intact(), check.faults());
  }

  private static Packer gather(List<Path> samples, List<Path> extras) throws IOException {
    Packer packer = new Packer();
    for (Path extra : extras) {
      packer.addExtra(stored(extra));
    }
    for (Path sample : samples) {
      packer.addSample(stored(sample));
    }
    return packer;
  }

  private static Path stored(Path path) throws IOException {
    return StoredSample.requireFile(Input.of(path));
  }
}
