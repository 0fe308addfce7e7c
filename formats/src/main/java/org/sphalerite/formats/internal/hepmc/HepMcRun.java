package org.sphalerite.formats.internal.hepmc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sphalerite.formats.CrossSectionEstimate;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.EventFileException.Kind;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.internal.Limits;
import org.sphalerite.formats.internal.bridge.InitBlock;
import org.sphalerite.formats.internal.text.Cursor;
import org.sphalerite.formats.internal.text.Fault;
import org.sphalerite.formats.internal.text.Place;
import org.sphalerite.formats.provenance.Card;
import org.sphalerite.formats.provenance.CardRanges;

/** What a HepMC file says of its run: weight names, tools and attributes. */
final class HepMcRun {
  private static final String INIT = "lhe_init";

  private final Place place;
  private final List<RunInfo.Tool> tools = new ArrayList<>();
  private final Map<String, String> attributes;
  private @Nullable InitBlock init;
  private String nameLine = "";
  private List<String> names = List.of();
  private int weightCount = -1;
  private long size;
  private OptionalInt crossSectionShift = OptionalInt.of(0);

  HepMcRun(Place place) {
    this(place, new LinkedHashMap<>());
  }

  private HepMcRun(Place place, Map<String, String> attributes) {
    this.place = place;
    this.attributes = attributes;
  }

  boolean hasCard() {
    return attributes.containsKey("sphalerite_card")
        || attributes.containsKey(Card.SOURCE_ATTRIBUTE);
  }

  /** Returns this description, once its first event is read, for a later part of the file. */
  HepMcRun resume(Place later) {
    HepMcRun run = new HepMcRun(later, attributes);
    run.init = init;
    run.nameLine = nameLine;
    run.names = names;
    run.weightCount = weightCount;
    run.crossSectionShift = crossSectionShift;
    return run;
  }

  /** See {@link CrossSectionUnit#shift}. */
  OptionalInt crossSectionShift() {
    return crossSectionShift;
  }

  boolean isOurs() {
    return init != null;
  }

  /** Reads a line of HepMC3's run information. */
  void read(int letter, Cursor line) throws Fault {
    size += line.end - line.at + 1;
    place.limit(size, Limits.HEADER_BYTES, "text before the first event");
    switch (letter) {
      case 'W' -> {
        nameLine = unescape(line.rest()).strip();
        names = split(nameLine, nameLine.indexOf('\n') >= 0 ? "\n" : "\\s++");
      }
      case 'T' -> {
        line.peek();
        String[] parts = (unescape(line.rest()) + "\n\n").split("\n", 3);
        tools.add(new RunInfo.Tool(parts[0], parts[1], parts[2].stripTrailing()));
      }
      case 'A' -> readAttribute(line);
      case 'P', 'V', 'U' -> throw place.fault(Kind.SYNTAX, "the line belongs to no event");
      default -> HepMcParser.skipUnknown(place);
    }
    place.limit(Math.max(tools.size(), attributes.size()), Limits.ENTRIES, "tools or attributes");
  }

  /** Reads HepMC2's N line, which every event repeats. */
  void readQuotedNames(Cursor line) throws Fault {
    int count = line.count("weight names", Limits.ENTRIES);
    String text = line.rest();
    if (weightCount >= 0 && !text.equals(nameLine)) {
      throw place.fault(Kind.COUNT, "the weights are not named as in the first event");
    } else if (weightCount < 0) {
      nameLine = text;
      String[] parts = text.split("\"", 2 * count + 2);
      if (parts.length != 2 * count + 1) {
        throw place.fault(Kind.COUNT, "the line does not hold " + count + " names in quotes");
      }
      names = IntStream.range(0, count).mapToObj(i -> parts[2 * i + 1]).toList();
    }
  }

  /** Refuses an event with another number of weights than the names, or than the first event. */
  void checkWeights(int count, long line) throws Fault {
    if (weightCount < 0) {
      // The C++ library also splits names at blanks.
      if (count != names.size() && count > 0 && !nameLine.isEmpty()) {
        List<String> other = count == 1 ? split(nameLine, "\n") : split(nameLine, "\\s++");
        names = other.size() == count && !nameLine.contains("\"") ? other : names;
      }
      weightCount = names.isEmpty() ? count : names.size();
    }
    if (count == 0 && weightCount == 1) {
      place.warn("an event has no weight, and is given the weight 1");
    } else if (Math.max(count, 1) != Math.max(weightCount, 1)) {
      throw place.faultAt(
          line, Kind.COUNT, "the event has " + count + " weights, but the run has " + weightCount);
    }
  }

  /** Tells whether the events that follow this description can join those of an earlier one. */
  boolean continues(HepMcRun earlier) {
    return (nameLine.isEmpty() || nameLine.equals(earlier.nameLine))
        && (size == 0 || crossSectionShift.equals(earlier.crossSectionShift))
        && Objects.equals(attributes.get(INIT), earlier.attributes.get(INIT));
  }

  RunInfo describe(@Nullable Event first) {
    Map<String, String> others = new LinkedHashMap<>(attributes);
    others.remove("sphalerite_format");
    others.remove(INIT);
    List<RunInfo.Variation> variations = new ArrayList<>();
    Map<String, Map<String, String>> variationAttributes = new LinkedHashMap<>();
    for (int i = 1; i < Math.max(weightCount, names.size()); i++) {
      String[] info = (take(others, "weight_info_" + i) + "\n\n").split("\n", 3);
      String name = i < names.size() ? names.get(i) : Integer.toString(i);
      String id = take(others, "weight_id_" + i);
      name = id.isEmpty() ? name : id;
      variations.add(new RunInfo.Variation(name, info[0], info[1], info[2].stripTrailing()));
      for (String pair : take(others, "weight_attributes_" + i).lines().toList()) {
        String[] parts = pair.split("=", 2);
        variationAttributes
            .computeIfAbsent(name, key -> new LinkedHashMap<>())
            .put(parts[0], parts.length > 1 ? parts[1] : "");
      }
    }
    List<String> cards = new ArrayList<>();
    for (String card = take(others, "sphalerite_card");
        !card.isEmpty();
        card = take(others, "sphalerite_card_" + (cards.size() + 1))) {
      cards.add(card);
    }
    RunInfo.Builder run =
        RunInfo.builder()
            .tools(tools)
            .variations(variations)
            .variationAttributes(variationAttributes)
            .declaresProcesses(init != null)
            .cards(cards)
            .slha(take(others, "slha"));
    CrossSectionEstimate crossSection = first == null ? null : first.crossSection().orElse(null);
    if (init != null) {
      init.addTo(run);
      if (crossSection != null && crossSection.values().size() == 1 + variations.size()) {
        run.variationCrossSections(crossSection.values().subList(1, 1 + variations.size()));
      }
    } else if (first != null) {
      run.beams(HepMcEventExtras.beams(first)).weightStrategy(first.weight() == 1 ? 3 : 4);
      if (crossSection != null) {
        double value = crossSection.values().get(0);
        double error = crossSection.errors().get(0);
        run.processes(List.of(new RunInfo.Subprocess(first.processId(), value, error, 1)));
      }
    }

    String nominal = names.isEmpty() ? "" : names.get(0);
    return run.attributes(others).extras(new HepMcRunExtras(nominal, true, true)).build();
  }

  /** Undoes HepMC3's escapes of the backslash and the newline. */
  static String unescape(String text) {
    if (text.indexOf('\\') < 0) {
      return text;
    }
    StringBuilder plain = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\\' && i + 1 < text.length()) {
        c = text.charAt(++i) == '|' ? '\n' : text.charAt(i);
      }
      plain.append(c);
    }
    return plain.toString();
  }

  private void readAttribute(Cursor line) throws Fault {
    String name = line.word();
    line.at = Math.min(line.at + 1, line.end);
    String value = unescape(line.rest());
    if (name.isEmpty()) {
      throw place.fault(Kind.SYNTAX, "the line ends before the attribute's name");
    } else if (name.equals("sphalerite_format")) {
      CardRanges.checkFormat(value.strip(), place);
    } else if (name.equals(INIT)) {
      Cursor numbers = Cursor.over(value, place);
      InitBlock block = new InitBlock(numbers);
      while (block.found() < block.declared()) {
        block.readProcess(numbers);
      }
      numbers.expectEnd("the processes of " + INIT);
      init = block;
    }
    attributes.put(name, value);
    if (name.equals(CrossSectionUnit.ATTRIBUTE)) {
      crossSectionShift = CrossSectionUnit.shift(attributes);
      if (crossSectionShift.isEmpty()) {
        place.warn(
            "the unit of cross sections, "
                + Place.quote(value)
                + ", is unknown, so they count as not stated");
      }
    }
  }

  private List<String> split(String text, String separator) throws Fault {
    String[] parts = text.isEmpty() ? new String[0] : text.split(separator, Limits.ENTRIES + 2);
    place.limit(parts.length - 1, Limits.ENTRIES, "weights");
    return Arrays.asList(parts);
  }

  private static String take(Map<String, String> attributes, String name) {
    return Objects.requireNonNullElse(attributes.remove(name), "");
  }
}
