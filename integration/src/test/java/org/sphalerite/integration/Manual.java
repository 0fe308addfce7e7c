package org.sphalerite.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Gives tests the commands and the printed results of the docs. */
final class Manual {
  private Manual() {}

  /** Returns the names of the pages under docs, from the project's root. */
  static List<String> pages() {
    return Stream.of(Run.ROOT.resolve("docs").toFile().list())
        .filter(name -> name.endsWith(".md"))
        .map(name -> "docs/" + name)
        .sorted()
        .toList();
  }

  /** Returns a page, named from the project's root. */
  static String page(String name) throws IOException {
    return Files.readString(Run.ROOT.resolve(name));
  }

  /** Returns a text's fenced blocks in one language, of which there must be some. */
  static List<String> blocks(String language, String text) {
    List<String> blocks =
        Pattern.compile("(?s)```" + language + "\n(.*?)```")
            .matcher(text)
            .results()
            .map(block -> block.group(1))
            .toList();
    assertThat(blocks).as("blocks of " + language).isNotEmpty();
    return blocks;
  }
}
