package org.sphalerite.generator.internal.settings;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.sphalerite.formats.compression.Signature;
import org.sphalerite.generator.Settings;
import org.sphalerite.generator.SettingsException;
import org.sphalerite.generator.internal.text.TextFile;

/** Jazzer's target for a user's card. Any bytes are refused, or give a card that reads back. */
public final class CardFuzzer {
  /** The fuzzer must not open files or load classes whose names it made up. */
  private static final Pattern OUTSIDE = Pattern.compile("(?i)table|class|pdf");

  private CardFuzzer() {}

  /** Tries one input. */
  public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
    Settings settings;
    try {
      if (Signature.startsLikeEvents(bytes)
          || TextFile.lines(new ByteArrayInputStream(bytes), "card").stream()
              .anyMatch(OUTSIDE.asPredicate())) {
        return;
      }
      settings = read(bytes);
    } catch (SettingsException refused) {
      return;
    }
    String again = read(settings.card().getBytes(StandardCharsets.UTF_8)).card();
    if (!again.equals(settings.card())) {
      throw new AssertionError(settings.card() + "reads back as\n" + again);
    }
  }

  private static Settings read(byte[] card) throws IOException {
    return Settings.builder().card(new ByteArrayInputStream(card), "card").build();
  }
}
