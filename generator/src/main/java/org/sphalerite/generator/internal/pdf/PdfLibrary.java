package org.sphalerite.generator.internal.pdf;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sphalerite.generator.SettingsException;

/** Finds sets of parton densities by name or by path. */
public final class PdfLibrary {
  private PdfLibrary() {}

  /** Whether a built-in grid, which is one member of its set, may stand for the set's name. */
  public enum BuiltIn {
    /** It will do, and no copy takes its place. */
    ALLOWED,
    /** Other members or other numbers are needed. */
    USELESS
  }

  /**
   * Finds a set.
   *
   * @param name a set's name, or a path
   * @param asPath the name, read as a path
   * @param folder a folder to search before those of LHAPDF_DATA_PATH
   */
  public static PdfSet find(String name, Path asPath, Path folder, BuiltIn use) {
    Optional<BuiltInSet> builtIn = BuiltInSet.named(name);
    if (builtIn.isPresent() && use == BuiltIn.ALLOWED) {
      return PdfSet.builtIn(builtIn.get());
    }
    List<Path> places = new ArrayList<>(List.of(asPath));
    places.addAll(places(name, DataFolders.named(folder)));
    Optional<PdfSet> found = first(places).or(() -> first(places(name, DataFolders.installed())));
    if (found.isPresent()) {
      return found.get();
    }
    Optional<Path> empty = places.stream().filter(Files::isDirectory).findFirst();
    throw new SettingsException(
        empty.isPresent()
            ? empty.get() + " holds no grid named like SET_0000.dat"
            : "cannot find the parton densities "
                + name
                + (builtIn.isPresent() ? " (only member 0 is built in)" : "")
                + "; add the folder that holds them to LHAPDF_DATA_PATH, or give their path with --pdf or --pdf-weights");
  }

  private static List<Path> places(String name, List<Path> roots) {
    List<Path> places = new ArrayList<>();
    if (!name.contains("/")) {
      for (Path root : roots) {
        places.add(root.resolve(name));
        places.add(root.resolve(name.replaceFirst("_\\d{4}\\.dat$", "")).resolve(name));
        places.add(root.resolve(name + "_0000.dat"));
      }
    }
    return places;
  }

  /** Returns the first set at some places. A folder without grids only shares a set's name. */
  private static Optional<PdfSet> first(List<Path> places) {
    for (Path place : places) {
      Optional<PdfSet> set = Optional.empty();
      if (Files.isDirectory(place)) {
        set = PdfSet.ofFolder(place);
      } else if (Files.isRegularFile(place)) {
        set =
            place.toString().endsWith(".info")
                ? PdfSet.ofFolder(place.toAbsolutePath().resolveSibling(""))
                : Optional.of(PdfSet.ofFile(place));
      }
      if (set.isPresent()) {
        return set;
      }
    }
    return Optional.empty();
  }
}
