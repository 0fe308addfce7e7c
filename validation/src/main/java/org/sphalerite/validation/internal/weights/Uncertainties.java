package org.sphalerite.validation.internal.weights;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.weights.WeightLabel;
import org.sphalerite.formats.weights.WeightSet;
import org.sphalerite.support.text.Wording;

/**
 * Follows those of a file's weights whose groups have a rule. A group with no rule, or an unknown
 * one, or without all its members, gets no range, and a remark that says why.
 */
public final class Uncertainties {
  private static final double[] NO_WEIGHTS = {};
  private static final int MOST_REMARKS = 8;

  /** Some programs print the further weights with five digits. */
  private static final double SAME = 1e-4;

  private final List<Followed> followed = new ArrayList<>();
  private final List<String> remarks = new ArrayList<>();
  private final int[] variations;
  private final double[] totals;
  private long incomplete;

  /** A group whose weights stand side by side, from a first place on. */
  private static final class Followed {
    final WeightSet declared;
    final Rule rule;
    final int first;
    boolean firstIsNominal = true;

    Followed(WeightSet declared, Rule rule, int first) {
      this.declared = declared;
      this.rule = rule;
      this.first = first;
    }

    WeightGroup group() {
      int[] places = IntStream.range(first, first + declared.places().size()).toArray();
      return new WeightGroup(declared.name(), rule, places, beginsWithCentre());
    }

    /**
     * Tells whether the first weight is a set's central member. Its number says so, or the next
     * one's, as in MadGraph's files. Without numbers, Hessian pairs leave the centre over, and
     * other sets begin at a round LHAPDF id.
     */
    private boolean beginsWithCentre() {
      WeightLabel label = declared.label(0);
      Optional<Integer> member =
          label
              .member()
              .or(
                  () ->
                      declared.places().size() > 1
                          ? declared.label(1).member().map(next -> next - 1)
                          : Optional.empty());
      if (member.isPresent()) {
        return member.get() == 0;
      } else if (rule.kind() == Rule.Kind.HESSIAN) {
        return declared.places().size() % 2 == 1;
      }
      return firstIsNominal || label.lhapdfId().filter(id -> id % 100 == 0).isPresent();
    }
  }

  /** Starts with no events. */
  public Uncertainties(RunInfo run, StatedRules stated) {
    List<Integer> chosen = new ArrayList<>();
    List<WeightSet> groups = WeightSet.of(run, stated.byGroup.keySet());
    for (String name : stated.byGroup.keySet()) {
      if (groups.stream().noneMatch(group -> group.name().equals(name))) {
        remarks.add("--combine names '" + name + "', but the file has no such weights");
      }
    }
    for (WeightSet group : groups) {
      Rule rule = stated.rule(group).orElse(null);
      if (rule == null) {
        remarks.add(withoutRule(group));
        continue;
      }
      Optional<String> partial = group.whyPartial(rule.kind() == Rule.Kind.ENVELOPE);
      if (partial.isPresent()) {
        remarks.add(
            "no range from the group '"
                + group.name()
                + "', which lacks some members: "
                + partial.get());
      } else {
        followed.add(new Followed(group, rule, chosen.size()));
        chosen.addAll(group.places());
      }
    }
    variations = chosen.stream().mapToInt(place -> place).toArray();
    totals = new double[variations.length];
  }

  private static String withoutRule(WeightSet group) {
    String combine = group.rule();
    int size = group.places().size();
    return ("no range from " + (size == 1 ? "the weight" : "the " + size + " weights"))
        + (group.name().equals(WeightSet.UNGROUPED)
            ? " in no group"
            : " of the group '" + group.name() + "'")
        + (!group.hasRule()
            ? ", for which the file states no rule"
            : ", whose rule '" + combine + "' is unknown")
        + ("; --combine '" + group.name() + "=RULE' gives one");
  }

  /** Returns the number of weights that are followed. */
  public int size() {
    return variations.length;
  }

  /** Returns the weights that are followed, or none if an event lacks some. Changes nothing. */
  public double[] weights(Event event) {
    double[] weights = variations.length == 0 ? NO_WEIGHTS : new double[variations.length];
    for (int i = 0; i < weights.length; i++) {
      if (variations[i] + 1 >= event.weightCount()) {
        return NO_WEIGHTS;
      }
      weights[i] = event.weight(variations[i] + 1);
    }
    return weights;
  }

  /** Takes the next event's nominal weight, and its {@link #weights}. */
  public void add(double nominal, double[] weights) {
    if (weights.length < variations.length) {
      incomplete++;
      return;
    }
    for (int i = 0; i < weights.length; i++) {
      totals[i] += weights[i];
    }
    for (Followed group : followed) {
      group.firstIsNominal &= Math.abs(weights[group.first] - nominal) <= SAME * Math.abs(nominal);
    }
  }

  /** Returns the sum over all events of the weight at one place. */
  public double total(int place) {
    return totals[place];
  }

  /** Returns the groups that give a range, once all events are added. */
  public List<WeightGroup> groups() {
    return incomplete > 0
        ? List.of()
        : followed.stream().map(Followed::group).filter(WeightGroup::fitsRule).toList();
  }

  /** Returns why the other weights give none. */
  public List<String> remarks() {
    List<String> all = new ArrayList<>();
    if (incomplete > 0) {
      all.add(
          "no ranges, since the uncertainty weights are missing from "
              + Wording.counted(incomplete, "event"));
    }
    followed.stream()
        .map(Followed::group)
        .filter(group -> !group.fitsRule())
        .forEach(
            group ->
                all.add(
                    ("no range from the group '" + group.name() + "', since the rule ")
                        + (group.rule() + " does not fit its number of weights, " + group.size())));
    all.addAll(remarks);
    if (all.size() > MOST_REMARKS) {
      List<String> rest = all.subList(MOST_REMARKS - 1, all.size());
      String summary = "no range from " + rest.size() + " more groups, which 'info' lists";
      rest.clear();
      all.add(summary);
    }
    return all;
  }
}
