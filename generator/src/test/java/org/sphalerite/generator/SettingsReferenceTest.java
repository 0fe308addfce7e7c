package org.sphalerite.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.sphalerite.generator.internal.settings.Keys;
import org.sphalerite.generator.internal.settings.Presets;

/** Keeps docs/settings.md in step with the code. */
class SettingsReferenceTest {
  private static String page() throws IOException {
    return Files.readString(Path.of(System.getProperty("sphalerite.root"), "docs/settings.md"));
  }

  @Test
  void theTableListsEverySettingAsTheCodeHasIt() throws IOException {
    String table =
        Keys.all().stream()
            .map(
                key ->
                    "| `"
                        + key.name()
                        + "` | `"
                        + key.defaultText()
                        + "` | "
                        + key.description()
                        + " |\n")
            .collect(
                Collectors.joining("", "| setting | default | meaning |\n|---|---|---|\n", "\n"));
    assertThat(page()).contains(table);
  }

  @Test
  void thePresetsAreListedAsTheCodeHasThem() throws IOException {
    for (String name : Presets.names()) {
      assertThat(page())
          .contains("| `" + name + "` | `" + String.join("`, `", Presets.card(name)) + "` |");
    }
  }
}
