package org.sphalerite.generator.internal.pdf;

import java.io.IOException;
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
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sphalerite.generator.SettingsException;
import org.sphalerite.generator.internal.text.TextFile;
import org.sphalerite.support.text.Units;

/** A set of parton densities that has been found, and whose members can be loaded. */
public final class PdfSet {
  private static final Pattern MEMBER_FILE = Pattern.compile("(.+)_(\\d{4})\\.dat");

  private final String name;
  private final String reference;
  private final Metadata info;
  private final NavigableMap<Integer, Path> files;

  private PdfSet(String name, String reference, Metadata info, NavigableMap<Integer, Path> files) {
    this.name = name;
    this.reference = reference;
    this.info = info;
    this.files = files;
  }

  static PdfSet builtIn(BuiltInSet set) {
    return new PdfSet(set.setName(), set.setName(), new Metadata(set.setName()), new TreeMap<>());
  }

  /** Returns the name of a member's file. */
  static String fileName(String set, int member) {
    String digits = Integer.toString(member);
    return set + "_" + "0".repeat(Math.max(0, 4 - digits.length())) + digits + ".dat";
  }

  /** Returns the set of one .dat file, described by its set's .info file if that lies beside it. */
  static PdfSet ofFile(Path file) {
    String fileName = file.getFileName().toString();
    Matcher parts = MEMBER_FILE.matcher(fileName);
    String name = parts.matches() ? parts.group(1) : fileName.replaceFirst("\\.dat$", "");
    int member = parts.matches() ? Integer.parseInt(parts.group(2)) : 0;
    return new PdfSet(
        name,
        fileName,
        description(name, file.resolveSibling(name + ".info")),
        new TreeMap<>(Map.of(member, file)));
  }

  /** Returns the set whose members NAME_0000.dat and so on lie in a folder, if it holds any. */
  static Optional<PdfSet> ofFolder(Path folder) {
    Map<String, NavigableMap<Integer, Path>> sets = new TreeMap<>();
    try (Stream<Path> listing = Files.list(folder)) {
      for (Path file : listing.toList()) {
        Matcher parts = MEMBER_FILE.matcher(file.getFileName().toString());
        // An archive made on macOS has a file "._NAME" beside each real one.
        if (parts.matches() && !parts.group(1).startsWith("._")) {
          sets.computeIfAbsent(parts.group(1), name -> new TreeMap<>())
              .put(Integer.parseInt(parts.group(2)), file);
        }
      }
    } catch (IOException e) {
      throw new SettingsException("cannot list the folder " + folder, e);
    }
    if (sets.size() > 1) {
      throw new SettingsException(
          folder + " holds grids of " + sets.size() + " sets; name one .dat file");
    }
    return sets.entrySet().stream()
        .findFirst()
        .map(
            set ->
                new PdfSet(
                    set.getKey(),
                    set.getKey(),
                    description(set.getKey(), folder.resolve(set.getKey() + ".info")),
                    set.getValue()));
  }

  /** Returns the set's name. */
  public String name() {
    return name;
  }

  /** Returns the name under which {@link PdfLibrary} finds the set again: never a path. */
  public String reference() {
    return reference;
  }

  /** Returns the whole path of the set's folder or file, or the name of the built-in grid. */
  public String location() {
    if (isBuiltIn()) {
      return name;
    }
    Path file = files.values().iterator().next().toAbsolutePath().normalize();
    return (reference.equals(name) ? file.resolveSibling("") : file).toString();
  }

  /** Returns the files of its members, and its description. */
  public List<Path> files() {
    return Stream.concat(files.values().stream(), infoFile().stream()).toList();
  }

  /** Returns the files that some members need, by their paths within a folder of sets. */
  public Map<String, Path> filesOf(List<Pdf> members) {
    Map<String, Path> needed = new TreeMap<>();
    // A lone grid that is not named like a member is looked for outside any set's folder.
    String folder =
        reference.equals(name) || MEMBER_FILE.matcher(reference).matches() ? name + "/" : "";
    Stream.concat(
            members.stream().flatMap(pdf -> Stream.ofNullable(files.get(pdf.member()))),
            infoFile().stream())
        .forEach(file -> needed.put(folder + file.getFileName(), file));
    return needed;
  }

  private Optional<Path> infoFile() {
    return files.values().stream()
        .findFirst()
        .map(file -> file.resolveSibling(name + ".info"))
        .filter(Files::isRegularFile);
  }

  /** Returns whether this is a grid inside Sphalerite. */
  public boolean isBuiltIn() {
    return files.isEmpty();
  }

  /** Returns how the members make an uncertainty, such as "symmhessian+as", or an empty text. */
  public String errorType() {
    String type = info.text("ErrorType").replaceAll("[^\\w+*#$]", "");
    return type.matches("(replicas|symmhessian|hessian|custom).*") ? type : "";
  }

  /** Returns the confidence level of that uncertainty in per cent, or 0 if none is stated. */
  public double confidenceLevel() {
    return Math.max(0, info.number("ErrorConfLevel", 0));
  }

  /** Returns the member to use when none is named: 0, or that of a single .dat file. */
  public int firstMember() {
    return reference.equals(name) ? 0 : files.firstKey();
  }

  /** Loads every member. */
  public List<Pdf> loadAll() {
    if (!reference.equals(name)) {
      return List.of(load(firstMember()));
    }
    int count = (int) info.number("NumMembers", files.lastKey() + 1);
    return IntStream.range(0, Math.max(1, count)).mapToObj(this::load).toList();
  }

  /** Loads one member. */
  public Pdf load(int member) {
    Path file = files.get(member);
    if (file == null && !(isBuiltIn() && member == 0)) {
      String held =
          files.size() == 1 ? "only member " + files.firstKey() : files.size() + " members";
      throw new SettingsException(
          "member " + member + " of " + name + " is not there: " + reference + " holds " + held);
    }
    GridParser.Parsed parsed =
        file == null
            ? GridParser.parse(PdfSet.class.getResourceAsStream(fileName(name, 0)), name)
            : GridParser.parse(TextFile.open(file, "grid"), file.toString());
    Metadata described = info.with(parsed.header());
    if (described.has("Format") && !described.text("Format").equals("lhagrid1")) {
      throw described.error(
          "its format is "
              + Units.quote(described.text("Format"))
              + ", and only lhagrid1 can be read");
    } else if (described.number("Particle", 2212) != 2212) {
      throw described.error(
          "it is for particle " + described.text("Particle") + ", and the beams are protons");
    } else if (described.has("Interpolator")
        && !described.text("Interpolator").equals("logcubic")) {
      throw described.error(
          "it asks for the interpolator "
              + Units.quote(described.text("Interpolator"))
              + ", and only logcubic is provided");
    }
    List<String> notes = new ArrayList<>();
    return new Pdf(name, member, parsed.subgrids(), completed(described, notes), notes);
  }

  /** Fills in, from the set's name, what a grid without a description lacks. */
  private Metadata completed(Metadata described, List<String> notes) {
    List<String> assumed = new ArrayList<>();
    if (described.setIndex().isEmpty()) {
      int id = PdfIndex.knownId(name);
      assumed.add("SetIndex: " + id);
      notes.add(
          name
              + " states no LHAPDF id, so "
              + (id == 0 ? "0 is written" : "it is taken from the name"));
    }
    if (!StrongCoupling.isDescribed(described)) {
      Matcher inName = Pattern.compile("as_0(1\\d\\d)").matcher(name);
      String alpha = inName.find() ? "0." + inName.group(1) : "0.118";
      int loops = name.contains("_lo_") ? 1 : 2;
      assumed.addAll(List.of("AlphaS_MZ: " + alpha, "AlphaS_OrderQCD: " + loops));
      notes.add(
          name
              + " states no alpha_s, so "
              + alpha
              + " at the Z mass is assumed, with "
              + loops
              + "-loop running; put "
              + name
              + ".info beside the grid to use its own");
    }
    return described.with(assumed);
  }

  /** Reads a set's .info file, which need not exist. */
  static Metadata description(String name, Path infoFile) {
    Metadata empty = new Metadata(name);
    return Files.isRegularFile(infoFile)
        ? empty.with(TextFile.lines(infoFile, "description"))
        : empty;
  }
}
