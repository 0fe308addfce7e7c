package org.sphalerite.cli;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.sphalerite.generator.internal.settings.ConfigBuilder;
import org.sphalerite.generator.internal.settings.Key;
import org.sphalerite.generator.internal.settings.Keys;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** A command that takes the model's settings: from a preset, a card, and one flag for each key. */
abstract class SettingsCommand implements Callable<Integer> {
  final Streams streams;
  private final Map<Key<?>, String> flags = new LinkedHashMap<>();

  @Option(
      names = "--preset",
      paramLabel = "NAME",
      description =
          "Start from a preset: herbvi, lhc or fcc. A card beats it, and flags beat both.")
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

  SettingsCommand(Streams streams) {
    this.streams = streams;
  }

  /** Returns whether a setting gets a flag of this command. */
  abstract boolean offers(Key<?> key);

  /** Adds the flags of the settings to the command's description. */
  final void addFlags(CommandSpec spec) {
    for (Key<?> key : Keys.all()) {
      // The output options own the two settings of the file itself.
      if (!offers(key)
          || key == Keys.VERSION
          || key == Keys.DIGITS
          || key == Keys.COMPRESSION_LEVEL) {
        continue;
      }
      String description = key.description() + " Default: " + key.defaultText() + ".";
      if (key.isSwitch()) {
        boolean onByDefault = key.defaultText().equals("on");
        spec.addOption(
            flag(key, "on", "--" + key.name())
                .description(description)
                .hidden(onByDefault)
                .build());
        spec.addOption(
            flag(key, "off", "--no-" + key.name())
                .description(
                    "Do not "
                        + Character.toLowerCase(key.description().charAt(0))
                        + key.description().substring(1))
                .hidden(!onByDefault)
                .build());
      } else {
        String[] names =
            key == Keys.EVENTS ? new String[] {"-n", "--events"} : new String[] {"--" + key.name()};
        spec.addOption(
            flag(key, null, names).paramLabel(key.label()).description(description).build());
      }
    }
    spec.usageMessage().sortOptions(false).abbreviateSynopsis(true);
  }

  /** Returns a builder that holds what the command line says. */
  final ConfigBuilder settings() throws IOException {
    ConfigBuilder builder = new ConfigBuilder(classLoader());
    if (preset != null) {
      builder.preset(preset);
    }
    if ("-".equals(card)) {
      builder.card(streams.in(), "standard input");
    } else if (card != null) {
      builder.card(Inputs.path(card));
    }
    flags.forEach(builder::set);
    return builder;
  }

  private OptionSpec.Builder flag(Key<?> key, @Nullable String fixedValue, String... names) {
    return OptionSpec.builder(names)
        .type(fixedValue == null ? String.class : boolean.class)
        .hasInitialValue(false)
        .setter(
            new CommandLine.Model.ISetter() {
              @Override
              public <T> @Nullable T set(T value) {
                if (flags.put(key, fixedValue == null ? value.toString() : fixedValue) != null) {
                  throw new UsageException(
                      "--" + key.name() + " and --no-" + key.name() + " contradict each other");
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
