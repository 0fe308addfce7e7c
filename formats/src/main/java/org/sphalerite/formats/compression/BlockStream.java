package org.sphalerite.formats.compression;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** A stream that is defined by how it reads blocks. A read of no bytes asks for another try. */
public abstract class BlockStream extends InputStream {

  @Override
  public abstract int read(byte[] buffer, int offset, int length) throws IOException;

  @Override
  public final int read() throws IOException {
    byte[] one = new byte[1];
    int count = 0;
    while (count == 0) {
      count = read(one, 0, 1);
    }
    return count < 0 ? -1 : one[0] & 0xFF;
  }

  /** Returns what is left of a stream, which it never closes, or the failure that ended it. */
  public static InputStream following(InputStream in, @Nullable IOException failure) {
    return new BlockStream() {
      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        if (failure != null) {
          throw failure;
        }
        int count = 0;
        while (count == 0 && length > 0) {
          count = in.read(buffer, offset, length);
        }
        return count;
      }
    };
  }
}
