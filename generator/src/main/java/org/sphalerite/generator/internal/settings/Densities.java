package org.sphalerite.generator.internal.settings;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.sphalerite.generator.SettingsException;
import org.sphalerite.generator.internal.model.Model;
import org.sphalerite.generator.internal.pdf.BuiltInSet;
import org.sphalerite.generator.internal.pdf.Pdf;
import org.sphalerite.generator.internal.pdf.PdfSet;

/**
 * The parton densities that the settings name, loaded.
 *
 * @param set the set that events are drawn from
 * @param nominal its member
 * @param groups those that events carry weights for
 * @param recorded how an event file's header names them
 * @param located how a card of the user's own names them
 * @param files all files of their sets
 */
record Densities(
    PdfSet set,
    Pdf nominal,
    List<Model.Members> groups,
    Names recorded,
    Names located,
    List<Path> files) {

  /** Values for the settings "pdf" and "pdf-weights". */
  record Names(PdfName nominal, List<PdfName> groups) {
    void putInto(Map<Key<?>, Object> values) {
      values.put(Keys.PDF, nominal.withMember(-1));
      values.put(Keys.PDF_WEIGHTS, List.copyOf(groups));
    }
  }

  /** Returns the files that were read, by their paths within a folder of sets. */
  Map<String, Path> needed() {
    Map<String, Path> needed = new TreeMap<>(set.filesOf(List.of(nominal)));
    for (Model.Members group : groups) {
      group
          .set()
          .filesOf(group.members())
          .forEach((place, file) -> needed.merge(place, file, Densities::same));
    }
    return Collections.unmodifiableMap(needed);
  }

  private static Path same(Path one, Path other) {
    try {
      if (Files.mismatch(one, other) < 0) {
        return one;
      }
    } catch (IOException e) {
      throw new SettingsException("cannot compare " + one + " with " + other, e);
    }
    throw new SettingsException(
        one + " and " + other + " differ, but a card knows them by one name; rename one set");
  }

  static Densities load(PdfName name, int memberSetting, List<PdfName> variations) {
    if (name.member() >= 0 && memberSetting != 0 && memberSetting != name.member()) {
      throw new SettingsException(
          "pdf names member "
              + name.member()
              + " but pdf-member is "
              + memberSetting
              + "; leave one");
    }
    PdfName wanted = name.withMember(Math.max(name.member(), memberSetting));
    PdfSet set = wanted.find();
    Pdf nominal = set.load(wanted.member() == 0 ? set.firstMember() : wanted.member());

    List<Model.Members> groups = new ArrayList<>();
    Names recorded = new Names(name.recorded(set, List.of(nominal)), new ArrayList<>());
    Names located = new Names(name.located(set), new ArrayList<>());
    List<Path> files = new ArrayList<>(set.files());
    Set<String> seen = new HashSet<>();
    for (PdfName variation : variations) {
      boolean own = variation.name().equalsIgnoreCase("members");
      if (own && BuiltInSet.named(set.name()).equals(Optional.of(BuiltInSet.CT14QED))) {
        throw new SettingsException(
            "pdf-weights: the members of "
                + set.name()
                + " vary its photon, and do not give the uncertainty of its quarks; name a set that does, such as CT14nlo, on which it is based, with --pdf or --pdf-weights");
      }
      PdfSet other = own ? set : variation.find();
      if (other.isBuiltIn() && variation.member() < 0) {
        other = variation.findWhole(other);
      }
      List<Pdf> members =
          variation.member() < 0 ? other.loadAll() : List.of(other.load(variation.member()));
      if (own && members.size() < 2) {
        throw new SettingsException(
            "pdf-weights: " + set.reference() + " has one member only; give --pdf a whole set");
      }
      for (Pdf member : members) {
        if (!seen.add(member.label())) {
          throw new SettingsException("pdf-weights: " + member.label() + " comes twice");
        }
      }
      files.addAll(other.files());
      groups.add(new Model.Members(other, members));
      recorded.groups().add(variation.recorded(other, members));
      located.groups().add(variation.located(other));
    }
    return new Densities(set, nominal, List.copyOf(groups), recorded, located, List.copyOf(files));
  }
}
