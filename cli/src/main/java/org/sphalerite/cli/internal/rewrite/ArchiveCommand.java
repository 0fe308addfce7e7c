package org.sphalerite.cli.internal.rewrite;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sphalerite.cli.internal.console.BaseCommand;
import org.sphalerite.cli.internal.console.Inputs;
import org.sphalerite.formats.UsageException;
import org.sphalerite.formats.tools.Archive;
import org.sphalerite.formats.tools.Verification;
import org.sphalerite.support.text.Wording;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code sphalerite archive}. */
@Command(
    name = "archive",
    description = "Keep samples in a tar, with their run cards and a SHA-256 manifest.")
public final class ArchiveCommand extends BaseCommand {
  @Override
  public Integer call() {
    throw new UsageException("archive needs one of pack, verify and unpack");
  }

  @Command(
      name = "pack",
      mixinStandardHelpOptions = true,
      description = "Check samples and pack them. The same files always give the same archive.")
  int pack(
      @Parameters(paramLabel = "FILE", arity = "1..*", description = "The event files.")
          List<String> samples,
      @Option(
              names = {"-o", "--output"},
              required = true,
              paramLabel = "ARCHIVE",
              description = "A name that ends in .tar, or - for standard output.")
          String name,
      @Option(
              names = "--with",
              paramLabel = "FILE",
              description = "Any other file to keep, such as a table or notes; may be repeated.")
          @Nullable List<String> extras,
      @Option(names = "--force", description = "Replace an existing archive.") boolean force)
      throws IOException {
    List<Path> others = paths(extras == null ? List.of() : extras);
    List<String> packed =
        name.equals("-")
            ? Archive.packTo(streams.out(), paths(samples), others)
            : archive(name, force).pack(paths(samples), others);
    streams.messages().summary("Packed " + Wording.counted(packed.size(), "file"));
    return 0;
  }

  @Command(
      name = "verify",
      mixinStandardHelpOptions = true,
      description = "Check every file against the manifest, and name what is damaged.")
  int verify(@Parameters(paramLabel = "ARCHIVE", description = "The archive.") String name)
      throws IOException {
    Verification verification = archive(name, false).verify();

    for (String file : verification.intact()) {
      streams.print(file + ": OK\n");
    }

    verification.requireGood();
    return 0;
  }

  @Command(
      name = "unpack",
      mixinStandardHelpOptions = true,
      description = "Verify an archive and, if it is good, write its files into a folder.")
  int unpack(
      @Parameters(paramLabel = "ARCHIVE", description = "The archive.") String name,
      @Option(
              names = {"-o", "--output"},
              paramLabel = "FOLDER",
              description = "The folder (default: the archive's name without .tar).")
          @Nullable String folder,
      @Option(names = "--force", description = "Replace existing files.") boolean force)
      throws IOException {
    String file = String.valueOf(path(name).getFileName());
    Path target =
        Inputs.path(folder != null ? folder : file.replaceFirst("(?i)(?<=[^.])\\.tar\\z", ""));
    List<String> unpacked = archive(name, force).unpack(target);
    streams
        .messages()
        .summary("Unpacked " + Wording.counted(unpacked.size(), "file") + " into " + target);
    return 0;
  }

  private static Archive archive(String name, boolean force) {
    Archive archive = Archive.at(path(name));
    return force ? archive.replacing() : archive;
  }

  private static List<Path> paths(List<String> names) {
    return names.stream().map(ArchiveCommand::path).toList();
  }

  private static Path path(String name) {
    if (name.equals("-")) {
      throw new UsageException("archive reads its input twice, so - must be a file, not a stream");
    }
    return Inputs.path(name);
  }
}
