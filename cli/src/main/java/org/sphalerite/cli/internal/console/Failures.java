package org.sphalerite.cli.internal.console;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.util.Optional;
import java.util.Set;
import org.sphalerite.formats.EventFileException;
import org.sphalerite.formats.UsageException;
import org.sphalerite.generator.SettingsException;
import org.sphalerite.support.io.ClosedPipe;
import org.sphalerite.support.io.OutputFile;
import org.sphalerite.support.text.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns a failure into one message and an exit status. */
public final class Failures {
  public static final int BAD_FILE = 1;
  public static final int USAGE = 2;

  /** What a shell reports for any program that a closed pipe ends. */
  public static final int CLOSED_PIPE = 141;

  private Failures() {}

  public static int report(Throwable thrown, Messages messages) {
    Throwable failure = thrown;
    while ((failure instanceof CommandLine.ExecutionException
            || failure instanceof UncheckedIOException)
        && failure.getCause() != null) {
      failure = failure.getCause();
    }
    if (isClosedPipe(failure)) {
      return CLOSED_PIPE;
    }
    // A user's model can fail on a worker thread, whose failure reaches here inside another.
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof SettingsException || cause instanceof UsageException) {
        messages.error(option(failure) + cause.getMessage());
        return USAGE;
      }
    }
    if (failure instanceof ParameterException bad) {
      messages.error(bad.getMessage() + suggestion(bad));
      messages.say("See '" + bad.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
      return USAGE;
    }
    messages.error(message(failure));
    if (System.getenv("SPHALERITE_DEBUG") != null) {
      failure.printStackTrace(messages.writer());
    }
    return BAD_FILE;
  }

  public static boolean isClosedPipe(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof ClosedPipe) {
        return true;
      }
    }
    return false;
  }

  /** Names the option whose converter has refused a value, if one has. */
  private static String option(Throwable failure) {
    if (failure instanceof ParameterException bad
        && bad.getArgSpec() instanceof OptionSpec option) {
      String[] names = option.names();
      return names[names[0].startsWith("--") ? 0 : 1] + ": ";
    }
    return "";
  }

  private static String suggestion(ParameterException failure) {
    if (!(failure instanceof UnmatchedArgumentException unmatched)
        || unmatched.getUnmatched().isEmpty()) {
      return "";
    }
    String typed = unmatched.getUnmatched().get(0).replaceFirst("=.*", "");
    CommandSpec spec = failure.getCommandLine().getCommandSpec();
    Set<String> known =
        typed.startsWith("-") ? spec.optionsMap().keySet() : spec.subcommands().keySet();
    if (known.isEmpty()) {
      return "";
    }
    String nearest = Spelling.nearest(typed, known);
    boolean close = 3 * Spelling.distance(typed, nearest) <= typed.length();
    return close ? "; did you mean '" + nearest + "'?" : "";
  }

  private static String message(Throwable failure) {
    if (failure instanceof FileSystemException system) {
      return system.getFile() + ": " + OutputFile.reason(system);
    } else if (failure instanceof EventFileException bad
        && bad.kind().equals(Optional.of(EventFileException.Kind.TRUNCATED))
        && bad.event() > 0) {
      return bad.getMessage()
          + "; --rescue takes its whole events, and 'sphalerite convert --rescue' keeps them";
    } else if (failure instanceof IOException || failure instanceof InvalidPathException) {
      return String.valueOf(failure.getMessage());
    } else if (failure instanceof OutOfMemoryError) {
      return "out of memory; give Java more, for example with JAVA_OPTS=-Xmx4g";
    }
    return "internal error: " + failure + "; please report it, with what SPHALERITE_DEBUG=1 prints";
  }
}
