package org.sphalerite.formats.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.ReaderInputStream;
import org.sphalerite.formats.EventFileException.Kind;
import org.sphalerite.formats.compression.BlockStream;
import org.sphalerite.formats.compression.Decompression;
import org.sphalerite.formats.compression.Signature;
import org.sphalerite.support.text.SmallText;

/**
 * A file's text, with compression, byte-order mark and encoding told by the first bytes.
 *
 * @param text the text as UTF-8 or Latin-1, with lines that end in LF or CRLF
 * @param compression "gzip", "xz", "bzip2" or "none"
 */
public record Decoded(InputStream text, String compression) {
  private static final int HEAD = 512;
  private static final int TAR_MAGIC = 257;

  public static Decoded of(InputStream in, Place place) throws Fault {
    Head head = new Head(in);
    String compression = Signature.compression(head.text);
    if (!compression.equals("none")) {
      head = new Head(new Decompression(compression, head));
    }
    String other = otherFormat(head.text);
    if (!other.isEmpty()) {
      throw place.fault(Kind.FORMAT, "not an LHE or HepMC file: this is " + other);
    }
    ByteOrderMark mark =
        SmallText.mark(head.text.getBytes(StandardCharsets.ISO_8859_1)).orElse(null);
    if (mark != null) {
      head.at = mark.length();
      if (!mark.equals(ByteOrderMark.UTF_8)) {
        return new Decoded(recode(head, Charset.forName(mark.getCharsetName())), compression);
      }
    }
    head.returnsEndLines = head.text.indexOf('\n') < 0 && head.text.strip().indexOf('\r') >= 0;
    return new Decoded(head, compression);
  }

  private static String otherFormat(String head) {
    if (head.startsWith("(\265/\375")) {
      return "zstd data; pipe it through zstd -dc";
    } else if (head.startsWith("PK\3\4")) {
      return "a zip archive; unpack it first";
    } else if (head.startsWith("ustar", TAR_MAGIC)) {
      return "a tar archive; unpack it first";
    } else if (head.startsWith("root\0")) {
      return "a ROOT file";
    }
    return Signature.compression(head).equals("none")
        ? ""
        : "compressed twice; decompress it once first";
  }

  private static InputStream recode(InputStream in, Charset charset) {
    Reader reader = new InputStreamReader(in, charset);
    try {
      return ReaderInputStream.builder().setReader(reader).setCharset(StandardCharsets.UTF_8).get();
    } catch (IOException e) {
      throw new IllegalStateException("wrapping a reader reads nothing", e);
    }
  }

  /** A stream whose first bytes can be seen in advance. A failure among them is held back. */
  private static final class Head extends BlockStream {
    final String text;
    int at;
    boolean returnsEndLines;

    private final InputStream rest;

    Head(InputStream in) {
      byte[] bytes = new byte[HEAD];
      int length = 0;
      InputStream following = in;
      try {
        while (length < HEAD && following == in) {
          int count = in.read(bytes, length, HEAD - length);
          following = count < 0 ? InputStream.nullInputStream() : in;
          length += Math.max(count, 0);
        }
      } catch (IOException failure) {
        following = BlockStream.following(in, failure);
      }
      text = new String(bytes, 0, length, StandardCharsets.ISO_8859_1);
      rest = following;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int count = 0;
      while (at < text.length() && count < length) {
        buffer[offset + count++] = (byte) text.charAt(at++);
      }
      while (count == 0 && length > 0) {
        count = rest.read(buffer, offset, length);
      }
      for (int i = offset; returnsEndLines && i < offset + count; i++) {
        buffer[i] = buffer[i] == '\r' ? (byte) '\n' : buffer[i];
      }
      return count;
    }
  }
}
