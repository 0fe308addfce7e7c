package org.sphalerite.formats.internal.lhe;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sphalerite.formats.RunInfo.Variation;
import org.sphalerite.formats.internal.Limits;
import org.sphalerite.formats.internal.text.Cursor;
import org.sphalerite.formats.internal.text.Fault;
import org.sphalerite.formats.internal.text.Place;

/** The weights that an LHE file declares, in {@code <initrwgt>} or as {@code <weightinfo>}. */
final class WeightDeclarations {
  /** The attribute that describes a weight whose text is its name. */
  static final String DESCRIPTION = "description";

  private static final Set<String> GROUP_ATTRIBUTES = Set.of("name", "combine");

  private final Place place;
  private final List<Variation> variations = new ArrayList<>();
  private final List<Double> crossSections = new ArrayList<>();
  private final Set<Variation> earlier = new HashSet<>();
  private final Map<String, Map<String, String>> attributes = new LinkedHashMap<>();
  private final List<String> idsApart = new ArrayList<>();
  private final List<Double> crossSectionsApart = new ArrayList<>();
  private int known;
  private boolean plain = true;

  WeightDeclarations(Place place) {
    this.place = place;
  }

  /** Tells whether a weight's id is a number, as MadGraph's are. */
  static boolean isNumbered(Variation weight) {
    return weight.name().matches("[0-9]+");
  }

  /** Reads a {@code <sigma>} of Sphalerite's block: the cross section of a numbered weight. */
  void readCrossSection(Xml sigma) throws Fault {
    Cursor text = Cursor.over(sigma.text(), place);
    idsApart.add(sigma.attribute("id"));
    crossSectionsApart.add(text.real("the cross section in <sigma>"));
    text.expectEnd("the cross section in <sigma>");
    place.limit(idsApart.size(), Limits.ENTRIES, "weights");
  }

  /** Reads one {@code <initrwgt>} block. */
  void read(String block) throws Fault {
    earlier.addAll(variations.subList(known, variations.size()));
    known = variations.size();
    plain &= !block.contains("<!");
    visit(Xml.parse(block, place, "initrwgt", "weightgroup", "weight", "weightinfo"), "", "");
  }

  List<Variation> variations() {
    return variations;
  }

  /** Returns the attributes that are neither a name nor a cross section. */
  Map<String, Map<String, String>> attributes() {
    return attributes;
  }

  /** Returns each variation's cross section, if all state one. */
  List<Double> crossSections() {
    if (idsApart.equals(variations.stream().map(Variation::name).toList())) {
      return crossSectionsApart;
    }
    return crossSections.size() == variations.size() ? crossSections : List.of();
  }

  /** Tells whether the variations hold all that the blocks said. */
  boolean isPlain() {
    return plain;
  }

  private void visit(Xml parent, String group, String combine) throws Fault {
    plain &= parent.text().isEmpty();
    for (Xml child : parent.children()) {
      if (child.name().equals("weightgroup")) {
        plain &= GROUP_ATTRIBUTES.containsAll(child.attributes().keySet());
        visit(child, either(child, "name", "type"), child.attribute("combine"));
      } else if (child.name().equals("weight") || child.name().equals("weightinfo")) {
        add(child, group, combine);
      } else {
        plain = false;
      }
    }
  }

  private void add(Xml weight, String group, String combine) throws Fault {
    place.limit(variations.size() + 1, Limits.ENTRIES, "weights");
    String name = either(weight, "id", "name");
    Map<String, String> further = new LinkedHashMap<>(weight.attributes());
    String described = weight.text().equals(name) ? further.remove(DESCRIPTION) : null;
    Variation variation =
        new Variation(name, group, combine, described != null ? described : weight.text());
    // Some files declare their weights both in <header> and in <init>.
    if (earlier.contains(variation)) {
      return;
    }
    variations.add(variation);
    further.keySet().removeAll(Set.of(further.containsKey("id") ? "id" : "name", "xsec"));
    if (!further.isEmpty()) {
      attributes.put(variation.name(), further);
      plain = false;
    }
    if (weight.attributes().containsKey("xsec")) {
      try {
        crossSections.add(Cursor.over(weight.attribute("xsec"), place).real("xsec"));
      } catch (Fault anotherMeaning) {
        plain = false;
      }
    }
  }

  private static String either(Xml element, String key, String otherKey) {
    return element.attribute(element.attributes().containsKey(key) ? key : otherKey);
  }
}
