package org.sphalerite.integration;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Copies the project, so that no build of a test touches the real checkout. */
final class Checkout {
  private Checkout() {}

  /** Returns a fresh clone that already holds the jar under test. */
  static Path cloneInto(Path folder) throws IOException {
    Path clone = freshCloneInto(folder);
    Path target = Files.createDirectories(clone.resolve("cli/target"));
    Files.copy(Run.JAR, target.resolve("sphalerite.jar"));
    return clone;
  }

  /** Makes the git repository "origin" in a folder, and returns a clone with nothing built. */
  static Path freshCloneInto(Path folder) {
    List<Object> git = List.of("git", "--git-dir", folder.resolve("origin"));
    Run.of(folder, git, "init", "-q", "--bare").succeeded();
    List<Object> onTree = List.of(git, "--work-tree", Run.ROOT);
    Run.of(Run.ROOT, onTree, "add", "-A").succeeded();
    List<String> author = List.of("-c", "user.name=test", "-c", "user.email=test@invalid");
    Run.of(Run.ROOT, onTree, author, "commit", "-qn", "--no-gpg-sign", "-m", "All").succeeded();
    Run.of(folder, "git", "clone", "-q", "origin", "clone").succeeded();
    return folder.resolve("clone");
  }
}
