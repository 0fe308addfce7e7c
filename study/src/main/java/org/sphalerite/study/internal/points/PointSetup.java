package org.sphalerite.study.internal.points;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.commons.codec.digest.DigestUtils;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.UsageException;
import org.sphalerite.formats.provenance.CardSyntax;
import org.sphalerite.formats.provenance.Fingerprint;
import org.sphalerite.generator.Generator;
import org.sphalerite.generator.Settings;
import org.sphalerite.shower.Shower;
import org.sphalerite.shower.ShowerChoices;

/** One point, ready to run. It holds parton densities, so a scan keeps only one at a time. */
public final class PointSetup {
  /** What the shower and the selection call a point's events. */
  public static final String NAME = "the sample";

  private static final long DEFAULT_SEED = 1;

  /** Nine digits survive every spreadsheet. */
  private static final int SEEDS = 900_000_000;

  /** These leave a point's seed alone, so that a larger sample begins with the smaller one. */
  private static final Set<String> NOT_SEEDING =
      Set.of("events", "first-event", "shard", "version", "digits", "compression-level");

  private final Settings settings;
  private final Generator generator;
  private final Shower shower;
  private final List<SettingValue> values = new ArrayList<>();
  private final Map<String, String> choices = new LinkedHashMap<>();
  private final String pythiaSetup;
  private final double branchingRatio;
  private final String id;

  /**
   * Checks the generator's settings.
   *
   * @param texts one for each varied setting
   * @param objectKey equal only for searches that find the same objects
   */
  PointSetup(ScanRequest request, List<String> texts, String objectKey) throws IOException {
    Settings.Builder builder = request.settings().copy();
    for (int i = 0; i < texts.size(); i++) {
      VariedSetting varied = request.varied().get(i);
      if (varied.isOfCard()) {
        builder.set(varied.key(), texts.get(i));
      } else if (varied.key().equals(VariedSetting.PRESET)) {
        builder.preset(texts.get(i));
      }
    }
    Shower pythia = VariedShower.of(request, texts);
    Settings given = builder.build();
    given = given.isSeedPicked() ? builder.seed(DEFAULT_SEED).build() : given;
    boolean seedVaries = request.varied().stream().anyMatch(each -> each.key().equals("seed"));
    settings = seedVaries ? given : builder.seed(ownSeed(given.card())).build();
    generator = new Generator(settings);
    if (generator.eventCount() == 0) {
      throw new UsageException("a scan needs at least one event for each point");
    }
    long first = generator.events().findFirst().orElseThrow().number();
    shower =
        pythia
            .on(NAME, generator.runInfo(), generator.eventCount(), i -> generator.event(first + i))
            .withSeed(seed());

    for (int i = 0; i < texts.size(); i++) {
      VariedSetting varied = request.varied().get(i);
      String text = texts.get(i);
      String taken = varied.isOfCard() ? settings.get(varied.key()) : text;
      if (Set.of("on off", "off on").contains(text.toLowerCase(Locale.ROOT) + " " + taken)) {
        throw new UsageException(
            "another setting turns %s %s again, so it cannot vary; leave one of them out"
                .formatted(varied.key(), taken));
      }
      values.add(SettingValue.of(text, taken));
    }
    for (Settings.Definition setting : Settings.definitions()) {
      choices.put(setting.key(), given.get(setting.key()));
    }
    ShowerChoices chosen = shower.choices();
    branchingRatio = chosen.branchingRatio().orElse(1);
    choices.put(VariedSetting.TUNE, chosen.tune());
    choices.put("shower", ShowerMark.withoutTune(request.shower().choices()));
    // The seed is in the card, and the share that may be lost changes no number.
    pythiaSetup = ShowerMark.of(chosen);
    // A card's mark of the densities leaves out the rule by which their members combine.
    String model = settings.card() + generator.runInfo().variations() + code();
    id = digest(model + pythiaSetup + objectKey);
  }

  public Generator generator() {
    return generator;
  }

  public Shower shower() {
    return shower;
  }

  public String card() {
    return settings.card();
  }

  /**
   * Returns a name that is equal only for points with equal events and objects, given one Pythia.
   */
  public String id() {
    return id;
  }

  long seed() {
    return Long.parseLong(settings.get("seed"));
  }

  /** Returns σ in pb, with the branching ratio of forced decays. */
  double sigma() throws IOException {
    return generator.crossSections().total() * branchingRatio;
  }

  List<SettingValue> values() {
    return values;
  }

  /** Returns all that the user has chosen, with the scan's seed in place of the point's. */
  Map<String, String> choices() {
    return choices;
  }

  /** Returns a name that is equal for points which Pythia starts alike. */
  String start() {
    RunInfo run = generator.runInfo();
    return digest(run.beams() + run.slha() + pythiaSetup);
  }

  /** A card names a user's class but not its code, so what that code makes must stand for it. */
  private String code() {
    if (!settings.card().contains("class:")) {
      return "";
    }
    long hash = 0;
    for (Iterator<Event> events = generator.events().iterator(); events.hasNext(); ) {
      Event event = events.next();
      hash = Fingerprint.mix(hash, Fingerprint.of(event).finals());
      hash = Fingerprint.mix(hash, Double.doubleToLongBits(event.weight(0)));
    }
    return hash + " " + generator.crossSections().total();
  }

  /** The seed follows from the scan's seed and the point's own model, not from its place. */
  private static long ownSeed(String card) {
    Map<String, String> model = new TreeMap<>(CardSyntax.entries(card));
    model.keySet().removeAll(NOT_SEEDING);
    return 1 + Long.parseLong(digest(model.toString()).substring(0, 15), 16) % SEEDS;
  }

  /** Returns the first 96 bits of a text's SHA-256. */
  public static String digest(String text) {
    return digest(text.getBytes(StandardCharsets.UTF_8));
  }

  static String digest(byte[] bytes) {
    return DigestUtils.sha256Hex(bytes).substring(0, 24);
  }
}
