package org.sphalerite.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** The {@code sphalerite} command. */
public final class Main {
  private Main() {}

  /** Runs one command and exits with its status. */
  public static void main(String[] args) {
    PrintWriter err =
        new PrintWriter(new OutputStreamWriter(System.err, StandardCharsets.UTF_8), true);
    System.exit(run(new Streams(System.in, new FileOutputStream(FileDescriptor.out), err), args));
  }

  static int run(Streams streams, String... args) {
    CommandLine root =
        new CommandLine(CommandSpec.create().name("sphalerite").mixinStandardHelpOptions(true));
    for (String name :
        List.of(
            "Generate",
            "Sigma",
            "Validate",
            "Info",
            "Convert",
            "Merge",
            "Split",
            "Archive",
            "Analyse",
            "Report")) {
      try {
        root.addSubcommand(
            Class.forName("org.sphalerite.cli." + name + "Command")
                .getDeclaredConstructor(Streams.class)
                .newInstance(streams));
      } catch (ReflectiveOperationException e) {
        // The command is not part of this build.
      }
    }
    root.setOut(new PrintWriter(streams.text(), true)).setErr(streams.err());
    root.setExecutionExceptionHandler(
        (failure, line, parsed) -> {
          if (!(failure instanceof IOException || failure instanceof UsageException)) {
            throw failure;
          }
          streams.err().println("sphalerite: " + failure.getMessage());
          return failure instanceof UsageException ? 2 : 1;
        });
    return root.execute(args);
  }
}
