package org.sphalerite.generator.internal.settings;

import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sphalerite.generator.SettingsException;
import org.sphalerite.generator.internal.pdf.BuiltInSet;
import org.sphalerite.generator.internal.pdf.Pdf;
import org.sphalerite.generator.internal.pdf.PdfIndex;
import org.sphalerite.generator.internal.pdf.PdfLibrary;
import org.sphalerite.generator.internal.pdf.PdfSet;
import org.sphalerite.support.text.Units;

/**
 * A reference to parton densities. A file's header keeps no path, so it records a name and a
 * fingerprint, which makes sure that a later run finds the same numbers under that name.
 *
 * @param name a set's name, a set's folder or a .dat file
 * @param member one member, or −1 where none is named
 * @param fingerprint what the densities must hash to, "built-in" for the grid inside Sphalerite, or
 *     an empty text
 * @param origin where the reference was written
 */
public record PdfName(String name, int member, String fingerprint, Surroundings origin) {
  private static final String BUILT_IN = "built-in";
  private static final Pattern PARTS =
      Pattern.compile("(.+?)(?::(\\d{1,4}))?(?:@([0-9a-f]{8}|" + BUILT_IN + "))?");
  private static final Pattern LHAPDF_NAME = Pattern.compile("(.+)/(\\d{1,4})|\\d{1,9}");

  static Notation<PdfName> notation() {
    return new Notation<>("SET", PdfName::parse, PdfName::text);
  }

  static Notation<List<PdfName>> listNotation() {
    return new Notation<>(
        "SETS",
        (text, origin) ->
            text.equalsIgnoreCase("none")
                ? List.of()
                : Stream.of(text.split(",", -1)).map(item -> parse(item.strip(), origin)).toList(),
        names ->
            names.isEmpty()
                ? "none"
                : names.stream().map(PdfName::text).collect(Collectors.joining(",")));
  }

  /** Finds the set. */
  PdfSet find() {
    boolean pinned = fingerprint.equals(BUILT_IN);
    PdfLibrary.BuiltIn use =
        member > 0 || !(pinned || fingerprint.isEmpty())
            ? PdfLibrary.BuiltIn.USELESS
            : PdfLibrary.BuiltIn.ALLOWED;
    return PdfLibrary.find(name, origin.resolve(name), origin.folder(), use);
  }

  /** Finds the installed set of which a built-in grid is one member. */
  PdfSet findWhole(PdfSet builtIn) {
    return PdfLibrary.find(
        builtIn.name(),
        origin.resolve(builtIn.name()),
        origin.folder(),
        PdfLibrary.BuiltIn.USELESS);
  }

  /** Returns the reference that a header records for what was loaded, after checking it. */
  PdfName recorded(PdfSet set, List<Pdf> members) {
    long hash = 0;
    for (Pdf pdf : members) {
      hash = 31 * hash + pdf.fingerprint();
    }
    String found =
        set.isBuiltIn() ? mark(set) : String.format(Locale.ROOT, "%08x", Long.hashCode(hash));
    if (!fingerprint.isEmpty() && !fingerprint.equals(BUILT_IN) && !fingerprint.equals(found)) {
      throw new SettingsException(
          "the parton densities "
              + name
              + " found here differ from those that the card records; name the right ones, or these, with --pdf or --pdf-weights");
    }
    return new PdfName(set.reference(), member, found, origin);
  }

  /** Returns the reference that a user's own card needs: the set's whole path. */
  PdfName located(PdfSet set) {
    return new PdfName(set.location(), member, set.isBuiltIn() ? mark(set) : "", origin);
  }

  /**
   * Returns what follows a built-in grid's name in a card. NNPDF3.1 has stood alone since 1.0.0.
   */
  private static String mark(PdfSet builtIn) {
    return BuiltInSet.named(builtIn.name()).orElseThrow() == BuiltInSet.NNPDF31 ? "" : BUILT_IN;
  }

  PdfName withMember(int value) {
    return new PdfName(name, value, fingerprint, origin);
  }

  PdfName withoutFingerprint() {
    return new PdfName(name, member, "", origin);
  }

  private String text() {
    return name
        + (member < 0 ? "" : ":" + member)
        + (fingerprint.isEmpty() ? "" : "@" + fingerprint);
  }

  private static boolean isBuiltInId(String name) {
    return name.matches("\\d{1,9}") && BuiltInSet.withId(Integer.parseInt(name)).isPresent();
  }

  private static PdfName parse(String text, Surroundings origin) {
    Matcher parts = PARTS.matcher(text);
    if (!parts.matches()) {
      throw new SettingsException(Units.quote(text) + " names no set of parton densities");
    }
    String name = parts.group(1);
    int member = parts.group(2) == null ? -1 : Integer.parseInt(parts.group(2));
    String fingerprint = Objects.requireNonNullElse(parts.group(3), "");
    if (fingerprint.equals(BUILT_IN) && BuiltInSet.named(name).isEmpty()) {
      throw new SettingsException(Units.quote(name) + " is not built in");
    }
    // LHAPDF's own spellings, SET/3 and an id, give way to a file or folder of that very name.
    // A built-in set's id does not.
    Matcher lhapdf = LHAPDF_NAME.matcher(name);
    if (member < 0
        && fingerprint.isEmpty()
        && lhapdf.matches()
        && (isBuiltInId(name) || !Files.exists(origin.resolve(name)))) {
      if (lhapdf.group(1) != null) {
        return new PdfName(lhapdf.group(1), Integer.parseInt(lhapdf.group(2)), "", origin);
      }
      PdfIndex.Member found = PdfIndex.find(Integer.parseInt(name), origin.folder());
      return new PdfName(found.set(), found.number(), "", origin);
    }
    return new PdfName(name, member, fingerprint, origin);
  }
}
