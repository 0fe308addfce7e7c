package org.sphalerite.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sphalerite.cli.internal.console.Streams;
import picocli.CommandLine;

class MainTest {

  @Test
  void everyCommandHasHelpAndTheVersion() {
    Streams unused =
        new Streams(
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            new PrintWriter(new StringWriter()));
    List<String> commands =
        Main.commandLine(unused, "").getSubcommands().values().stream()
            .map(CommandLine::getCommandName)
            .distinct()
            .toList();
    assertThat(commands).hasSize(17);
    for (String command : commands) {
      assertThat(Invocation.of("--help").out()).contains("\n  " + command);
      assertThat(Invocation.of(command, "--help").out())
          .startsWith("Usage: sphalerite " + command)
          .contains("-q, --quiet");
      assertThat(Invocation.of(command, "--version").out())
          .isEqualTo("sphalerite " + System.getProperty("sphalerite.version") + "\n");
    }
  }

  @Test
  void noCommandOrAMistypedOneIsAUsageError() {
    assertThat(Invocation.of().status()).isEqualTo(2);
    assertThat(Invocation.of().err()).startsWith("Usage:");
    assertThat(Invocation.of("analise", "x.lhe").status()).isEqualTo(2);
    assertThat(Invocation.of("analise", "x.lhe").err()).contains("did you mean 'analyse'?");
    assertThat(Invocation.of("acceptance", "x.lhe", "--radius", "1").err())
        .contains("--radius")
        .doesNotContain("did you mean");
  }

  @Test
  void aMissingFileIsNamed() {
    Invocation run = Invocation.of("info", "missing.lhe");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).startsWith("sphalerite: missing.lhe: no such file");
  }
}
