package org.sphalerite.formats.internal.file;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sphalerite.formats.Format;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.UsageException;
import org.sphalerite.formats.compression.Compression;
import org.sphalerite.formats.internal.hepmc.HepMcEncoder;
import org.sphalerite.formats.internal.lhe.LheEncoder;
import org.sphalerite.formats.internal.text.Encoder;

/**
 * A format with its compression.
 *
 * @param format the format
 * @param compression the compression
 */
public record FileType(Format format, Compression compression) {
  private static final Pattern ENDING =
      Pattern.compile(
          Stream.of(Compression.values())
              .map(each -> Pattern.quote(each.ending()))
              .collect(Collectors.joining("|", "(?i)\\.(lhe|events|hepmc3?)(", ")\\z")));

  /** Returns the type that a file name's ending stands for, in any letter case. */
  public static Optional<FileType> ofName(String name) {
    String ending = endingOf(name).toLowerCase(Locale.ROOT);
    Format format = ending.startsWith(".hepmc") ? Format.HEPMC3 : Format.LHE;
    return Stream.of(Compression.values())
        .filter(
            each -> !ending.isEmpty() && ending.replaceFirst("^\\.\\w+", "").equals(each.ending()))
        .map(compression -> new FileType(format, compression))
        .findFirst();
  }

  /** Returns the end of a name that tells its type, such as ".lhe.gz", or an empty text. */
  public static String endingOf(String name) {
    return ENDING.matcher(name).results().map(MatchResult::group).findFirst().orElse("");
  }

  /** Returns the type of a file that is to be written. */
  public static FileType ofFile(String name) {
    return ofName(name)
        .orElseThrow(
            () ->
                new UsageException(
                    "cannot tell the format of " + name + ": end its name in " + Format.ENDINGS));
  }

  /** Returns the type that an ending without its first point names, such as "lhe.gz". */
  public static FileType parse(String type) {
    return ofName("." + type)
        .orElseThrow(
            () ->
                new UsageException(
                    "--format must be lhe or hepmc3, optionally followed by .gz, .xz or .bz2, not "
                        + type));
  }

  /** Returns an encoder of one run's events. */
  public Encoder encoder(RunInfo run, int digits) {
    return format == Format.LHE ? new LheEncoder(run, digits) : new HepMcEncoder(run, digits);
  }
}
