package org.sphalerite.cli.internal.produce;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sphalerite.cli.internal.console.BaseCommand;
import org.sphalerite.cli.internal.console.Inputs;
import org.sphalerite.formats.Input;
import org.sphalerite.formats.UsageException;
import org.sphalerite.generator.Settings;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** A command that takes the model's settings: from a preset, a card, and one flag for each key. */
public abstract class SettingsCommand extends BaseCommand {
  /**
   * The version and spectators belong in cards only, and the output options own the settings of the
   * file itself.
   */
  private static final Set<String> WITHOUT_FLAG =
      Set.of("version", "spectators", "digits", "compression-level");

  private final Map<String, String> flags = new LinkedHashMap<>();

  @Option(
      names = "--preset",
      paramLabel = "NAME",
      description =
          "Start from a preset: herbvi, lhc, fcc, baryogen or cms-2018. A card beats it, and flags beat both.")
  private @Nullable String preset;

  @Option(
      names = "--card",
      paramLabel = "FILE",
      description =
          "Read settings from a run card, or from an event file of Sphalerite's. - is standard input.")
  private @Nullable String card;

  @Option(
      names = "--jar",
      paramLabel = "FILE",
      description = "A jar or folder that holds the classes named as class:NAME; may be repeated.")
  private List<Path> jars = new ArrayList<>();

  /** Returns whether a setting gets a flag. Most commands take none that picks a run's events. */
  boolean offers(String key) {
    return !Set.of("seed", "first-event", "events", "shard").contains(key);
  }

  /** Adds the flags of the settings to the command's description. */
  public final void addFlags(CommandSpec spec) {
    for (Settings.Definition setting : Settings.definitions()) {
      String key = setting.key();
      if (!offers(key) || WITHOUT_FLAG.contains(key)) {
        continue;
      }
      String description = setting.meaning() + " Default: " + setting.defaultValue() + ".";
      if (setting.isSwitch()) {
        boolean onByDefault = setting.defaultValue().equals("on");
        spec.addOption(
            flag(key, "on", "--" + key).description(description).hidden(onByDefault).build());
        spec.addOption(
            flag(key, "off", "--no-" + key)
                .description(
                    "Do not "
                        + Character.toLowerCase(setting.meaning().charAt(0))
                        + setting.meaning().substring(1))
                .hidden(!onByDefault)
                .build());
      } else {
        String[] names =
            key.equals("events") ? new String[] {"-n", "--events"} : new String[] {"--" + key};
        spec.addOption(
            flag(key, null, names)
                .paramLabel(setting.placeholder())
                .description(description)
                .build());
      }
    }
    spec.usageMessage().sortOptions(false).abbreviateSynopsis(true);
  }

  /** Returns a builder that holds what the command line says. */
  final Settings.Builder settings() throws IOException {
    Settings.Builder builder = Settings.builder(classLoader());
    if (preset != null) {
      builder.preset(preset);
    }
    if ("-".equals(card)) {
      builder.card(streams.takeInput(), Inputs.STANDARD_INPUT);
    } else if (card != null) {
      builder.card(Inputs.path(card));
    }
    flags.forEach(builder::set);
    return builder;
  }

  /** Returns the card and the jars that the command line names. */
  final List<Input> inputs() {
    Stream<Path> cards =
        Stream.ofNullable(card).filter(name -> !name.equals("-")).map(Inputs::path);
    return Stream.concat(cards, jars.stream()).map(Input::of).toList();
  }

  /** Returns the jars that the command line names. */
  final List<Path> jars() {
    return List.copyOf(jars);
  }

  private OptionSpec.Builder flag(String key, @Nullable String fixedValue, String... names) {
    return OptionSpec.builder(names)
        .type(fixedValue == null ? String.class : boolean.class)
        .hasInitialValue(false)
        .setter(
            new CommandLine.Model.ISetter() {
              @Override
              public <T> @Nullable T set(T value) {
                if (flags.put(key, fixedValue == null ? value.toString() : fixedValue) != null) {
                  throw new UsageException(
                      "--" + key + " and --no-" + key + " contradict each other");
                }
                return null;
              }
            });
  }

  private ClassLoader classLoader() throws IOException {
    URL[] urls = new URL[jars.size()];
    for (int i = 0; i < urls.length; i++) {
      if (!Files.isReadable(jars.get(i))) {
        throw new UsageException("--jar: " + jars.get(i) + " does not exist or cannot be read");
      }
      urls[i] = jars.get(i).toUri().toURL();
    }
    return new URLClassLoader(urls, getClass().getClassLoader());
  }
}
