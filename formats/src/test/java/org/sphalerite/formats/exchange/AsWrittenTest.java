package org.sphalerite.formats.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.sphalerite.formats.internal.file.WriteOptions;
import org.sphalerite.support.text.TextBuffer;

class AsWrittenTest {

  @Test
  void aNumberIsWhatItsTextReadsAs() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 20_000; i++) {
      int exponent = random.nextInt(-40, 10);
      check(random.nextDouble(-1, 1) * Math.pow(10, exponent + 10));
      // A twelfth digit of 5 is as near to a tie as a double comes.
      double tie =
          Double.parseDouble(random.nextLong(10_000_000_000L, 100_000_000_000L) + "5e" + exponent);
      check(tie);
      check(Math.nextUp(tie));
      check(Math.nextDown(Math.pow(10, exponent)));
    }
    check(0);
    check(1234567890.25);
  }

  private static void check(double value) {
    TextBuffer text = new TextBuffer(64);
    text.field(value, WriteOptions.DEFAULT.digits());
    double read = Double.parseDouble(new String(text.toBytes(), StandardCharsets.UTF_8));
    if (AsWritten.number(value) != read) {
      assertThat(AsWritten.number(value)).as("%s", value).isEqualTo(read);
    }
  }
}
