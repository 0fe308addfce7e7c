package org.sphalerite.formats.tools.internal.archive;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.regex.Pattern;

/**
 * What an archive holds, in this order.
 *
 * <dl>
 *   <dt>{@code FORMAT}
 *   <dd>the line {@code sphalerite-archive = 1}, and the manifest's own SHA-256
 *   <dt>{@code SHA256SUMS}
 *   <dd>the manifest of all that follows, as {@code sha256sum} writes it
 *   <dt>{@code cards/NAME.card}, {@code cards/NAME.2.card}, …
 *   <dd>the run cards of each sample
 *   <dt>{@code extras/NAME}
 *   <dd>any other files
 *   <dt>{@code samples/NAME}
 *   <dd>the event files, byte for byte
 * </dl>
 */
final class Layout {
  static final int VERSION = 1;
  static final String VERSION_KEY = "sphalerite-archive";
  static final String MANIFEST_KEY = "manifest-sha256";
  static final String FORMAT = "FORMAT";
  static final String MANIFEST = "SHA256SUMS";

  /** One level, with no name that a file system or sha256sum would read as something else. */
  private static final Pattern MEMBER =
      Pattern.compile("(cards|extras|samples)/(?!\\.\\.?\\z)[^/\\\\\\p{Cc}]+");

  private Layout() {}

  /** Returns whether a name may stand in the manifest. No such name leads out of a folder. */
  static boolean isMember(String name) {
    return MEMBER.matcher(name).matches();
  }

  /** Copies a stream to its end, and returns the SHA-256 of what passed. */
  static String copy(InputStream in, OutputStream out) throws IOException {
    MessageDigest digest = digest();
    byte[] buffer = new byte[1 << 16];
    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
      digest.update(buffer, 0, count);
      out.write(buffer, 0, count);
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  static String sha256(byte[] bytes) {
    return HexFormat.of().formatHex(digest().digest(bytes));
  }

  private static MessageDigest digest() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }
}
