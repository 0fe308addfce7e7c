package org.sphalerite.validation.internal.particles;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The particles that the QNUMBERS and MASS blocks of an SLHA text declare. */
final class SlhaBlocks {
  private static final Pattern START = Pattern.compile("block\\s+qnumbers\\s+([+-]?\\d{1,9})\\b.*");
  private static final Pattern ENTRY = Pattern.compile("(\\d{1,3})\\s+([+-]?\\d{1,3})(\\.0*)?");
  private static final Pattern MASS =
      Pattern.compile("([+-]?\\d{1,9})\\s+([+-]?(\\d+\\.?\\d*|\\.\\d+)([ed][+-]?\\d+)?)");
  private static final Set<Integer> REPRESENTATIONS = Set.of(1, 3, -3, 6, -6, 8);
  private static final int CHARGE = 1;
  private static final int COLOUR = 3;
  private static final int HAS_ANTIPARTICLE = 4;

  private final Map<Integer, Species> particles = new LinkedHashMap<>();
  private final Map<Integer, Double> masses = new HashMap<>();
  private final List<String> problems = new ArrayList<>();

  SlhaBlocks(String slha) {
    Map<Integer, Map<Integer, Integer>> blocks = new LinkedHashMap<>();
    Map<Integer, Integer> open = null;
    boolean inMasses = false;
    for (String raw : slha.lines().toList()) {
      int comment = raw.indexOf('#');
      String line =
          (comment < 0 ? raw : raw.substring(0, comment)).strip().toLowerCase(Locale.ROOT);
      Matcher start = START.matcher(line);
      Matcher entry = ENTRY.matcher(line);
      Matcher mass = MASS.matcher(line);
      if (start.matches()) {
        inMasses = false;
        open = blocks.computeIfAbsent(Integer.parseInt(start.group(1)), code -> new HashMap<>());
      } else if (line.startsWith("block") || line.startsWith("decay")) {
        inMasses = line.matches("block\\s+mass\\b.*");
        open = null;
      } else if (inMasses && mass.matches()) {
        masses.put(
            Integer.parseInt(mass.group(1)), Double.parseDouble(mass.group(2).replace('d', 'e')));
      } else if (open != null && entry.matches()) {
        open.put(Integer.parseInt(entry.group(1)), Integer.parseInt(entry.group(2)));
      }
    }
    blocks.forEach(this::add);
  }

  private void add(int code, Map<Integer, Integer> entries) {
    Integer charge = entries.get(CHARGE);
    Integer colour = entries.get(COLOUR);
    if (charge == null || colour == null || !REPRESENTATIONS.contains(colour)) {
      problems.add(
          "BLOCK QNUMBERS "
              + code
              + " needs a whole number as entry 1 (3 × charge), and 1, 3, 6 or 8 as entry 3");
      return;
    }
    Species particle = Species.withoutNumbers(charge, colour);
    particles.put(code, particle);
    if (entries.getOrDefault(HAS_ANTIPARTICLE, 0) != 0) {
      particles.put(-code, particle.anti());
    }
  }

  /** Returns the particles by code, antiparticles included. */
  Map<Integer, Species> particles() {
    return particles;
  }

  /** Returns the entries of BLOCK MASS by code, in GeV. */
  Map<Integer, Double> masses() {
    return masses;
  }

  List<String> problems() {
    return problems;
  }
}
