package org.sphalerite.generator.internal.pdf;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.sphalerite.generator.SettingsException;

/** Finds sets of parton densities by name or by path. */
public final class PdfLibrary {
  /** The set whose central member is inside Sphalerite. */
  public static final String BUILT_IN = "NNPDF31_lo_as_0130";

  private PdfLibrary() {}

  /**
   * Finds a set.
   *
   * @param name a set's name, or a path
   * @param asPath the name, read as a path
   * @param folder a folder to search before those of LHAPDF_DATA_PATH
   * @param builtInServes whether the built-in grid will do for its name. It then wins, so that the
   *     default events never depend on what is installed.
   */
  public static PdfSet find(String name, Path asPath, Path folder, boolean builtInServes) {
    if (name.equalsIgnoreCase(BUILT_IN) && builtInServes) {
      return PdfSet.builtIn();
    }
    List<Path> places = new ArrayList<>(List.of(asPath));
    if (!name.contains("/")) {
      for (Path root : roots(folder)) {
        places.add(root.resolve(name));
        places.add(root.resolve(name.replaceFirst("_\\d{4}\\.dat$", "")).resolve(name));
        places.add(root.resolve(name + "_0000.dat"));
      }
    }
    for (Path place : places) {
      if (Files.isDirectory(place)) {
        return PdfSet.ofFolder(place);
      } else if (Files.isRegularFile(place)) {
        return place.toString().endsWith(".info")
            ? PdfSet.ofFolder(place.toAbsolutePath().resolveSibling(""))
            : PdfSet.ofFile(place);
      }
    }
    throw new SettingsException(
        "cannot find the parton densities "
            + name
            + (name.equals(BUILT_IN) ? " (only member 0 is built in)" : "")
            + "; add the folder that holds them to LHAPDF_DATA_PATH, or give their path with --pdf or --pdf-weights");
  }

  /** Finds the installed set of which the built-in grid is one member. */
  public static PdfSet wholeBuiltInSet() {
    return find(BUILT_IN, Path.of(BUILT_IN), Path.of(""), false);
  }

  private static List<Path> roots(Path folder) {
    List<Path> roots = new ArrayList<>(List.of(folder, Path.of("")));
    for (String variable : List.of("LHAPDF_DATA_PATH", "LHAPATH")) {
      String value = Objects.requireNonNullElse(System.getenv(variable), "");
      Stream.of(value.split(File.pathSeparator))
          .filter(entry -> !entry.isEmpty())
          .map(Path::of)
          .forEach(roots::add);
    }
    return roots;
  }
}
