package org.sphalerite.support.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A write to a pipe that its reader has closed. */
public final class ClosedPipe extends IOException {
  private static final long serialVersionUID = 1;
  private static final int TYPE_BITS = 0xF000;
  private static final int PIPE = 0x1000;
  private static final int SOCKET = 0xC000;

  private ClosedPipe(IOException cause) {
    super("the pipe was closed", cause);
  }

  /**
   * Gives a failed write this type if it went to a pipe. The system's own message is translated, so
   * it cannot be relied on.
   */
  public static IOException ifPipe(Path target, IOException failure) {
    try {
      int type = (Integer) Files.getAttribute(target, "unix:mode") & TYPE_BITS;
      return type == PIPE || type == SOCKET ? new ClosedPipe(failure) : failure;
    } catch (IOException | RuntimeException e) {
      return failure;
    }
  }
}
