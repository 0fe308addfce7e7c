package org.sphalerite.formats.exchange;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.apache.commons.io.input.TeeInputStream;
import org.jspecify.annotations.Nullable;
import org.sphalerite.formats.EventReader;
import org.sphalerite.formats.Input;

/** An event file that may have to be read twice. A pipe is then copied to a temporary file. */
public final class Rereadable implements Closeable {
  private static final int MOST_IN_MEMORY = 4 << 20;

  private final Input input;
  private final boolean stored;
  private final Copy copy = new Copy();

  /** Takes a file, a named pipe, a device or a stream. */
  public Rereadable(Input input) {
    this.input = input;
    // On some systems, these names share one position among all who open them.
    stored =
        input
            .file()
            .filter(
                file -> Files.isRegularFile(file) && !file.toString().matches("/dev/(stdin|fd/.*)"))
            .isPresent();
  }

  /** Starts the first reading. */
  public EventReader open() throws IOException {
    return EventReader.open(stored ? input : input.through(new TeeInputStream(input.open(), copy)));
  }

  /** Says that there will be no second reading. */
  public void once() {
    copy.wanted = false;
  }

  /** Starts a later reading, once any other has ended, of as much as the first has read. */
  public EventReader reopen() throws IOException {
    return reopen(input);
  }

  /** Does the same with other threads or progress, as those of a variant of the input. */
  public EventReader reopen(Input variant) throws IOException {
    return EventReader.open(stored ? variant : variant.through(copy.contents()));
  }

  @Override
  public void close() throws IOException {
    copy.close();
  }

  /** The bytes of a pipe. The file has no name, so that even a killed run leaves none behind. */
  private static final class Copy extends OutputStream {
    volatile boolean wanted = true;

    private final ByteArrayOutputStream memory = new ByteArrayOutputStream();
    private @Nullable FileChannel disk;

    @Override
    public void write(int b) throws IOException {
      write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) throws IOException {
      if (wanted) {
        memory.write(bytes, offset, length);
      }
      if (wanted && memory.size() > MOST_IN_MEMORY) {
        spill();
      }
    }

    synchronized InputStream contents() throws IOException {
      wanted = false;
      return disk == null
          ? new ByteArrayInputStream(memory.toByteArray())
          : CloseShieldInputStream.wrap(Channels.newInputStream(spill().position(0)));
    }

    @Override
    public synchronized void close() throws IOException {
      wanted = false;
      if (disk != null) {
        disk.close();
      }
    }

    private FileChannel spill() throws IOException {
      try {
        if (disk == null) {
          disk =
              FileChannel.open(
                  Files.createTempFile("sphalerite", ".input"),
                  StandardOpenOption.READ,
                  StandardOpenOption.WRITE,
                  StandardOpenOption.DELETE_ON_CLOSE);
        }
        memory.writeTo(Channels.newOutputStream(disk));
        memory.reset();
        return disk;
      } catch (IOException e) {
        String folder = System.getProperty("java.io.tmpdir");
        throw new IOException(
            "this command reads its input twice, and a copy in " + folder + " failed: " + e, e);
      }
    }
  }
}
