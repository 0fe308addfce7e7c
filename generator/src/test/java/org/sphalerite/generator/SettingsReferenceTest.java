package org.sphalerite.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.sphalerite.generator.internal.settings.Keys;
import org.sphalerite.generator.internal.settings.Presets;

/** Keeps docs/settings.md in step with the code. */
class SettingsReferenceTest {
  private static String page() throws IOException {
    return Files.readString(Path.of(System.getProperty("sphalerite.root"), "docs/settings.md"));
  }

  @Test
  void theTableListsEverySettingWithItsDefault() throws IOException {
    assertThat(page())
        .contains(
            Keys.all().stream()
                .map(key -> "| `" + key.name() + "` | `" + key.defaultText() + "` |")
                .toList());
  }

  @Test
  void thePresetsAreListedAsTheCodeHasThem() throws IOException {
    for (String name : Presets.names()) {
      assertThat(page())
          .contains("| `" + name + "` | `" + String.join("`, `", Presets.card(name)) + "` |");
    }
  }
}
