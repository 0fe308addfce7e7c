package org.sphalerite.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** Holds the jar's notices against the classes that it bundles. */
class NoticesIT {
  /** A row of the table: the library, its package and its licence. */
  private static final Pattern ROW =
      Pattern.compile("(?m)^  (\\S.*?)  +([a-z][\\w.]+)  +((?:Apache|0?BSD|MIT).*)$");

  @Test
  void theTableNamesEveryLibraryAndNoOther() throws IOException {
    List<String> listed = rows().stream().map(row -> row.group(2)).toList();
    try (ZipFile jar = new ZipFile(Run.JAR.toFile())) {
      Set<String> bundled =
          jar.stream()
              .map(ZipEntry::getName)
              .filter(name -> name.endsWith(".class") && !name.startsWith("org/sphalerite/"))
              .map(name -> name.replaceFirst("^META-INF/versions/\\d+/", "").replace('/', '.'))
              .map(
                  name ->
                      listed.stream()
                          .filter(root -> name.startsWith(root + "."))
                          .findFirst()
                          .orElse(name))
              .collect(Collectors.toSet());
      assertThat(bundled).containsExactlyInAnyOrderElementsOf(listed);
    }
  }

  @Test
  void everyNoticeThatALicenceAsksForIsThere() throws IOException {
    String apache = text("NOTICE.txt") + text("NOTICE");
    assertThat(rows()).isNotEmpty();
    for (MatchResult row : rows()) {
      if (row.group(1).startsWith("Apache ")) {
        assertThat(apache).contains(row.group(1));
      } else if (row.group(3).matches("(BSD|MIT).*")) {
        assertThat(text("THIRD-PARTY.txt"))
            .containsPattern("\n" + row.group(1) + "\n-+\n\nCopyright");
      }
    }
    assertThat(text("LICENSE.txt")).contains("Apache License", "Version 2.0");
  }

  private static List<MatchResult> rows() throws IOException {
    return ROW.matcher(text("THIRD-PARTY.txt")).results().toList();
  }

  private static String text(String name) throws IOException {
    try (ZipFile jar = new ZipFile(Run.JAR.toFile())) {
      byte[] bytes = jar.getInputStream(jar.getEntry("META-INF/" + name)).readAllBytes();
      return new String(bytes, StandardCharsets.UTF_8);
    }
  }
}
