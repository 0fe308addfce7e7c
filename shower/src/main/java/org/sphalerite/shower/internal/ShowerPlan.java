package org.sphalerite.shower.internal;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sphalerite.formats.Sigma;
import org.sphalerite.shower.ShowerChoices;

/** What a user has asked of a shower. */
public final class ShowerPlan {
  private static final String MERGING =
      "merging:do(.*merging|nl3.*|unlops.*|umeps.*|xsectionestimate)|jetmatching:merge|powheg:veto";

  public Tune tune = Tune.MONASH;
  public Keep keep = Keep.ALL;
  public int threads = 1;
  public long events = Long.MAX_VALUE;
  public double mostLost = 0.005;
  public Duration timeout = Duration.ofMinutes(1);
  public boolean allowsUnmatched;
  public @Nullable Long seed;
  public @Nullable Double branching;
  public @Nullable Sigma crossSection;
  public @Nullable Path python;
  public Consumer<String> log = text -> {};

  final List<PythiaSetting> settings = new ArrayList<>();

  /**
   * The lines that cannot be used. They wait for those that Pythia refuses, to be named at once.
   */
  final List<String> faults = new ArrayList<>();

  private final List<PythiaSetting> skipped = new ArrayList<>();
  private final List<String> ofInput = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private long seedOfSettings = 1;

  /** Takes a card's settings, but for those about the files, the beams or the random numbers. */
  public void add(PythiaCard card) {
    faults.addAll(card.faults());
    skipped.addAll(card.skipped());
    card.settings().forEach(this::add);
  }

  private void add(PythiaSetting setting) {
    String quoted = setting.place() + ": '" + setting.line() + "'";
    boolean off = setting.value().matches("(?i)off|false|no|0|default");
    if (setting.is("beams:nskiplhefatinit") && !off) {
      faults.add(quoted + " is not supported; 'sphalerite split' cuts a file");
    } else if (setting.is(MERGING) && !off) {
      faults.add(
          (quoted + " is not supported: shower does no matching or merging; use Pythia 8 as")
              + " MadGraph5_aMC@NLO runs it, or its example main164");
    } else if (setting.is("random:seed") && setting.value().matches("0*[1-9]\\d{0,17}")) {
      seedOfSettings = Long.parseLong(setting.value());
    } else if (setting.is("random:seed")) {
      notes.add(quoted + " is ignored; use --seed");
    } else if (setting.is("beams:(frametype|lhef|newlhefsameinit|ecm|id[ab]|e[ab])")) {
      ofInput.add(setting.name());
    } else if (!setting.is("random:setseed")) {
      settings.add(setting);
    }
  }

  /** Returns what the user should know of the settings that are ignored. */
  public List<String> notes() {
    List<String> all = new ArrayList<>(notes);
    PythiaCard.note(skipped).ifPresent(all::add);
    if (!ofInput.isEmpty()) {
      all.add(
          "the input gives the events and the beams, so these settings are ignored: "
              + String.join(", ", new LinkedHashSet<>(ofInput)));
    }
    return List.copyOf(all);
  }

  /** Returns all of the plan that can change a result, apart from the seed. */
  public ShowerChoices choices() {
    Refusals.requireNone(faults);
    return new ShowerChoices(
        tune.name(),
        settings.stream()
            .map(s -> new ShowerChoices.Setting(s.name(), s.value(), s.appends()))
            .toList(),
        events == Long.MAX_VALUE ? OptionalLong.empty() : OptionalLong.of(events),
        branching == null ? OptionalDouble.empty() : OptionalDouble.of(branching),
        crossSection == null ? OptionalDouble.empty() : OptionalDouble.of(crossSection.value()),
        crossSection == null ? 0 : crossSection.error());
  }

  long seed() {
    return seed != null ? seed : seedOfSettings;
  }
}
