package org.sphalerite.support.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SmallTextTest {
  @TempDir Path folder;

  @Test
  void aPipeIsReadAsAFileIs() throws Exception {
    String pipe = folder.resolve("pipe").toString();
    assertThat(new ProcessBuilder("mkfifo", pipe).start().waitFor()).isZero();
    Process writer = new ProcessBuilder("sh", "-c", "seq 20000 >\"$0\"", pipe).start();
    try {
      assertThat(SmallText.lines(Path.of(pipe), "table")).hasSize(20_000).endsWith("20000");
    } finally {
      writer.destroy();
    }
  }
}
