package org.sphalerite.generator.internal.pdf;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sphalerite.generator.SettingsException;
import org.sphalerite.generator.internal.text.TextFile;

/** Turns an LHAPDF id into a set and a member. A set's members have consecutive ids. */
public final class PdfIndex {
  private static final Pattern ENTRY = Pattern.compile("\\s*(\\d{1,9})\\s+([\\w.+-]+).*");

  /** The ids, from LHAPDF's index, of the grids that Pythia ships without a description. */
  private static final Map<String, Integer> KNOWN_IDS =
      Map.of(
          "CT14qed_proton", 13300,
          "NNPDF23_lo_as_0119_qed", 246800,
          "NNPDF23_lo_as_0130_qed", 247000,
          "NNPDF31_lo_as_0118", 315000,
          "NNPDF31_lo_as_0130", 315200,
          "NNPDF31_nlo_as_0118_luxqed", 324900,
          "NNPDF31_nnlo_as_0118_luxqed", 325100);

  /** No set of LHAPDF's index has more members. */
  private static final int MOST_MEMBERS = 1001;

  private PdfIndex() {}

  /**
   * What an id stands for.
   *
   * @param set a name or a path that {@link PdfLibrary} finds
   */
  public record Member(String set, int number) {}

  /** Returns the id of a set that states none, if its name is a known one, and else 0. */
  static int knownId(String name) {
    return KNOWN_IDS.getOrDefault(name, 0);
  }

  /**
   * Looks an id up: in the files pdfsets.index, as LHAPDF does, and then in the sets' own
   * descriptions, since a set that was unpacked by hand is in no index.
   *
   * @param folder a folder to search first
   */
  public static Member find(int id, Path folder) {
    Optional<BuiltInSet> builtIn = BuiltInSet.withId(id);
    if (builtIn.isPresent()) {
      return new Member(builtIn.get().setName(), 0);
    }
    for (Map.Entry<String, Integer> known : KNOWN_IDS.entrySet()) {
      if (known.getValue() == id) {
        return new Member(known.getKey(), 0);
      }
    }
    List<Path> roots = new ArrayList<>(DataFolders.named(folder));
    roots.addAll(DataFolders.installed());
    Optional<Member> listed =
        Optional.ofNullable(index(roots).floorEntry(id))
            .map(entry -> new Member(entry.getValue(), id - entry.getKey()))
            .filter(member -> member.number() < MOST_MEMBERS);
    if (listed.isPresent()) {
      for (Path root : roots) {
        Path set = root.resolve(listed.get().set());
        if (Files.exists(set.resolve(PdfSet.fileName(listed.get().set(), listed.get().number())))) {
          return new Member(set.toAbsolutePath().toString(), listed.get().number());
        }
      }
    }
    for (Path root : roots) {
      List<Member> found = described(root, id);
      if (found.size() == 1) {
        return found.get(0);
      } else if (found.size() > 1) {
        throw new SettingsException(
            "several sets claim the LHAPDF id "
                + id
                + ": "
                + String.join(", ", found.stream().map(Member::set).toList())
                + "; give one by its name");
      }
    }
    throw new SettingsException(
        "cannot find parton densities with the LHAPDF id "
            + id
            + listed
                .map(
                    member ->
                        " (by pdfsets.index, member "
                            + member.number()
                            + " of "
                            + member.set()
                            + ")")
                .orElse("")
            + "; add the folder that holds their set to LHAPDF_DATA_PATH");
  }

  private static NavigableMap<Integer, String> index(List<Path> roots) {
    NavigableMap<Integer, String> names = new TreeMap<>();
    for (Path root : roots) {
      Path file = root.resolve("pdfsets.index");
      if (Files.isRegularFile(file)) {
        for (String line : TextFile.lines(file, "index")) {
          Matcher entry = ENTRY.matcher(line);
          if (entry.matches()) {
            names.putIfAbsent(Integer.parseInt(entry.group(1)), entry.group(2));
          }
        }
      }
    }
    return names;
  }

  /** Returns the members of that id among the sets in a folder. */
  private static List<Member> described(Path root, int id) {
    try (Stream<Path> sets = Files.list(root.toAbsolutePath())) {
      return sets.sorted().flatMap(set -> memberOf(set, id).stream()).toList();
    } catch (IOException | UncheckedIOException notAFolderOfOurs) {
      return List.of();
    }
  }

  private static Optional<Member> memberOf(Path set, int id) {
    String name = set.getFileName().toString();
    try {
      int first =
          PdfSet.description(name, set.resolve(name + ".info")).setIndex().orElse(knownId(name));
      return first > 0
              && id >= first
              && Files.exists(set.resolve(PdfSet.fileName(name, id - first)))
          ? Optional.of(new Member(set.toString(), id - first))
          : Optional.empty();
    } catch (SettingsException damaged) {
      // One damaged set must not hide the others.
      return Optional.empty();
    }
  }
}
