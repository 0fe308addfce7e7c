package org.sphalerite.support.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sphalerite.formats.UsageException;

/** Files that appear only when complete. */
class OutputFileTest {
  @TempDir Path folder;

  @Test
  void anOldFileStaysUntilTheNewOneIsCommitted() throws IOException {
    Path path = Files.writeString(folder.resolve("a"), "old");
    assertThatThrownBy(() -> OutputFile.create(path, false)).hasMessageContaining("--force");
    try (OutputFile file = OutputFile.create(path, true)) {
      file.stream().write('1');
      file.seal();
    }
    assertThat(path).hasContent("old");
    write(path, true);
    assertThat(path).hasContent("n");
    assertThat(folder.toFile().list()).containsExactly("a");
  }

  @Test
  void aFileThatAppearsMeanwhileIsNotReplaced() throws IOException {
    Path path = folder.resolve("a");
    try (OutputFile file = OutputFile.create(path, false)) {
      Files.writeString(path, "another job's");
      assertThatThrownBy(file::commit).hasMessageContaining("exists");
    }
    assertThat(path).hasContent("another job's");
    assertThat(folder.toFile().list()).containsExactly("a");
  }

  @Test
  void filesAppearAllOrNone() throws IOException {
    try (OutputFile first = OutputFile.create(folder.resolve("a"), false);
        OutputFile second = OutputFile.create(folder.resolve("b"), false);
        OutputFile third = OutputFile.create(folder.resolve("c"), false)) {
      Files.writeString(folder.resolve("b"), "another job's");
      assertThatThrownBy(() -> OutputFile.commitAll(List.of(first, second, third)))
          .hasMessageContaining("b exists");
    }
    assertThat(folder.toFile().list()).containsExactly("b");
  }

  @Test
  void anInputIsNoOutputUnderAnyName() throws IOException {
    Path input = Files.writeString(folder.resolve("in"), "events");
    for (Path name :
        List.of(
            folder.resolve("./in"),
            Files.createLink(folder.resolve("hard"), input),
            Files.createSymbolicLink(folder.resolve("soft"), input))) {
      assertThatThrownBy(() -> OutputFile.check(List.of(name), List.of(input), true))
          .isInstanceOf(UsageException.class)
          .hasMessageContaining("is the input");
    }
  }

  @Test
  void aLinkStaysALink() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("target"));
    write(link, false);
    write(link, true);
    assertThat(link).isSymbolicLink();
    assertThat(folder.resolve("target")).hasContent("n");
    Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
    assertThatThrownBy(() -> write(loop, true)).hasMessageContaining("form a loop");
  }

  @Test
  void theLongestNameStillFits() throws IOException {
    for (int length : new int[] {232, 233, 255}) {
      Path path = folder.resolve("x".repeat(length));
      write(path, false);
      assertThat(path).hasContent("n");
    }
  }

  @Test
  void obstaclesAreNamed() {
    assertThatThrownBy(() -> write(folder, true)).hasMessageContaining("is a folder");
    assertThatThrownBy(() -> write(folder.resolve("no/a"), true))
        .hasMessageContaining("does not exist");
  }

  @Test
  void onlyTheLeftoversOfThePublishedNameAreRemoved() throws IOException {
    String[] others = {".a.b.0123456789abcdef.part", ".a.notes.part", ".b.0123456789abcdef.part"};
    for (String name : others) {
      Files.createFile(folder.resolve(name));
    }
    Files.createFile(folder.resolve(".a.0123456789abcdef.part"));
    try (OutputFile live = OutputFile.create(folder.resolve("a"), true)) {
      write(folder.resolve("a"), false);
      live.commit();
    }
    assertThat(folder.toFile().list()).hasSize(4).contains(others).contains("a");
  }

  private static void write(Path path, boolean force) throws IOException {
    try (OutputFile file = OutputFile.create(path, force)) {
      file.stream().write('n');
      file.commit();
    }
  }
}
