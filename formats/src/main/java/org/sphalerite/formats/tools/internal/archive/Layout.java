package org.sphalerite.formats.tools.internal.archive;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.regex.Pattern;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.input.TeeInputStream;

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
    return DigestUtils.sha256Hex(new BufferedInputStream(new TeeInputStream(in, out), 1 << 16));
  }
}
