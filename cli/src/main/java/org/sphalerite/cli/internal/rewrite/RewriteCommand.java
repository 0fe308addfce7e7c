package org.sphalerite.cli.internal.rewrite;

import java.util.List;
import java.util.Locale;
import org.sphalerite.cli.internal.console.BaseCommand;
import org.sphalerite.cli.internal.console.Messages;
import org.sphalerite.cli.internal.options.InputOptions;
import org.sphalerite.cli.internal.options.OutputOptions;
import org.sphalerite.formats.Input;
import org.sphalerite.formats.Sigma;
import org.sphalerite.formats.Warning;
import org.sphalerite.formats.tools.Outcome;
import org.sphalerite.support.text.Wording;
import picocli.CommandLine.Mixin;

/** A command that copies events into other files. */
abstract class RewriteCommand extends BaseCommand {
  @Mixin private InputOptions reading;
  @Mixin OutputOptions output;

  final Input input(String name) {
    return reading.input(streams, name, output.threads());
  }

  /** Prints what a user should know of the outcome. */
  final void print(Outcome outcome) {
    Messages messages = streams.messages();
    List<String> warnings = outcome.warnings();
    messages.warn(warnings);
    // An input's caveat is among the warnings already, after the file's name.
    outcome.caveats().stream()
        .map(Warning::message)
        .filter(caveat -> warnings.stream().noneMatch(text -> text.endsWith(caveat)))
        .forEach(messages::warn);
    outcome.truncation().ifPresent(messages::warn);
    if (!outcome.losses().isEmpty()) {
      messages.warn("the output does not keep:");
      outcome.losses().forEach(loss -> messages.say("  - " + Wording.printable(loss)));
    }
    messages.notes(outcome.notes());
  }

  static String events(Outcome outcome) {
    return Wording.counted(outcome.events(), "event");
  }

  /** Returns the stated cross section as the end of a sentence, or nothing. */
  static String crossSection(Outcome outcome) {
    return outcome
        .crossSection()
        .filter(Sigma::isStated)
        .map(s -> String.format(Locale.ROOT, ", σ = %.6g ± %.2g pb", s.value(), s.error()))
        .orElse("");
  }
}
