package org.sphalerite.formats.compression;

import java.nio.charset.StandardCharsets;
import org.sphalerite.support.text.SmallText;

/** What the first bytes of a file say about it. */
public final class Signature {
  private Signature() {}

  /** Returns "gzip", "xz", "bzip2" or "none", given the first bytes as Latin-1. */
  public static String compression(String head) {
    if (head.startsWith("\37\213")) {
      return "gzip";
    } else if (head.startsWith("\3757zXZ")) {
      return "xz";
    }
    return head.startsWith("BZh") ? "bzip2" : "none";
  }

  /** Returns whether some bytes start as an event file does: compressed, as XML or as HepMC. */
  public static boolean startsLikeEvents(byte[] start) {
    return !compression(new String(start, StandardCharsets.ISO_8859_1)).equals("none")
        || SmallText.decode(start).matches("(?s)\\s*(<|HepMC::).*");
  }
}
