package org.sphalerite.formats.exchange;

import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.ByteBuffer;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.compression.BlockStream;
import org.sphalerite.formats.internal.file.WriteOptions;
import org.sphalerite.formats.internal.lhe.LheEncoder;
import org.sphalerite.support.text.TextBuffer;

/** Gives events and numbers in memory just as a file would give them back. */
public final class AsWritten {
  private static final int DIGITS = WriteOptions.DEFAULT.digits();
  private static final double LEAST = StrictMath.pow(10, DIGITS - 1);
  private static final int BATCH_BYTES = 1 << 15;

  /** The powers of ten that a double holds exactly. */
  private static final double[] TENS =
      IntStream.range(0, 23).mapToDouble(i -> Double.parseDouble("1e" + i)).toArray();

  private AsWritten() {}

  /** Returns the text of a run's LHE file, whose events are made as it is read. */
  public static InputStream lhe(RunInfo run, long count, LongFunction<Event> events) {
    return new LheStream(run, count, events);
  }

  /** Returns a number after it has been written with the default digits and read again. */
  public static double number(double value) {
    if (value == 0 || !Double.isFinite(value)) {
      return value + 0.0;
    }
    // 78913 / 2^18 is log10(2), so this scale is right or one too large.
    int scale = DIGITS - 1 - ((Math.getExponent(value) * 78913) >> 18);
    if (scale >= 1 && scale < TENS.length) {
      double ten = TENS[Math.abs(value) * TENS[scale] < 10 * LEAST ? scale : scale - 1];
      double scaled = value * ten;
      double whole = Math.rint(scaled);
      // The product is off by 10⁻⁵ at most, which matters only near a tie.
      if (Math.abs(scaled - whole) < 0.4999) {
        return whole / ten;
      }
    }
    MathContext rounding = new MathContext(DIGITS, RoundingMode.HALF_EVEN);
    return Double.parseDouble(new BigDecimal(value).round(rounding).toString());
  }

  private static final class LheStream extends BlockStream {
    private final LheEncoder encoder;
    private final long count;
    private final LongFunction<Event> events;
    private final TextBuffer text = new TextBuffer(2 * BATCH_BYTES);
    private ByteBuffer ready;
    private long next;

    LheStream(RunInfo run, long count, LongFunction<Event> events) {
      this.count = count;
      this.events = events;
      encoder = new LheEncoder(run, WriteOptions.forRun(run).digits());
      encoder.header(text);
      ready = ByteBuffer.wrap(text.toBytes());
    }

    @Override
    public int read(byte[] bytes, int offset, int length) {
      if (length > 0 && !hasMore()) {
        return -1;
      }
      int size = Math.min(length, ready.remaining());
      ready.get(bytes, offset, size);
      return size;
    }

    private boolean hasMore() {
      if (!ready.hasRemaining()) {
        text.clear();
        for (; next <= count && text.length() < BATCH_BYTES; next++) {
          if (next < count) {
            encoder.event(events.apply(next), text);
          } else {
            encoder.footer(null, text);
          }
        }
        ready = ByteBuffer.wrap(text.toBytes());
      }
      return ready.hasRemaining();
    }
  }
}
