package org.sphalerite.support.text;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import org.sphalerite.formats.UsageException;

/**
 * Decodes a small text file however an editor or a spreadsheet saved it. A file that cannot be used
 * gives a {@link UsageException}.
 */
public final class SmallText {
  private static final int MAX_BYTES = 1 << 20;

  private SmallText() {}

  /** Opens a file that a user names. {@code what} says what it is, for messages. */
  public static InputStream open(Path file, String what) {
    if (Files.isDirectory(file)) {
      throw new UsageException("the " + what + " " + file + " is a folder, not a file");
    }
    try {
      // A pipe cannot seek, which the stream of Files does, and so does this one without a buffer.
      return new BufferedInputStream(new java.io.FileInputStream(file.toFile()));
    } catch (IOException e) {
      String cause = Files.exists(file) ? " cannot be read" : " does not exist";
      throw refusal("the " + what + " " + file + cause, e);
    }
  }

  /** Returns the lines of a file. */
  public static List<String> lines(Path file, String what) {
    try (InputStream in = open(file, what)) {
      return lines(in, file.toString());
    } catch (IOException e) {
      throw refusal("cannot read " + file + ": " + e.getMessage(), e);
    }
  }

  /** Returns the lines of a stream, with typographic spaces, quotes and minus signs made plain. */
  public static List<String> lines(InputStream in, String name) throws IOException {
    byte[] bytes = in.readNBytes(MAX_BYTES + 1);
    if (bytes.length > MAX_BYTES) {
      throw new UsageException(name + " is larger than 1 MiB, the limit for cards and tables");
    }
    String text = decode(bytes).replaceAll("[\\x{FEFF}\\x{200B}\\x1A]", "");
    if (text.indexOf(0) >= 0) {
      throw new UsageException(
          name + " is not a text file; save it as plain text or CSV, in UTF-8");
    }
    return text.replaceAll("[\\x{A0}\\x{2009}\\x{202F}]", " ")
        .replaceAll("[\\x{2212}\\x{2013}]", "-")
        .replaceAll("[\\x{201C}\\x{201D}]", "\"")
        .lines()
        .toList();
  }

  /** Decodes bytes as their byte-order mark says, and as UTF-8 if they have none. */
  public static String decode(byte[] bytes) {
    Optional<ByteOrderMark> mark = mark(bytes);
    int start = mark.map(ByteOrderMark::length).orElse(0);
    Charset charset =
        mark.map(each -> Charset.forName(each.getCharsetName())).orElse(StandardCharsets.UTF_8);
    return new String(bytes, start, bytes.length - start, charset);
  }

  /** Returns the byte-order mark that some bytes start with. */
  public static Optional<ByteOrderMark> mark(byte[] bytes) {
    try (BOMInputStream in =
        BOMInputStream.builder()
            .setInputStream(new ByteArrayInputStream(bytes))
            .setByteOrderMarks(
                ByteOrderMark.UTF_8,
                ByteOrderMark.UTF_16LE,
                ByteOrderMark.UTF_16BE,
                ByteOrderMark.UTF_32LE,
                ByteOrderMark.UTF_32BE)
            .get()) {
      return Optional.ofNullable(in.getBOM());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static UsageException refusal(String message, IOException cause) {
    UsageException refusal = new UsageException(message);
    refusal.initCause(cause);
    return refusal;
  }
}
