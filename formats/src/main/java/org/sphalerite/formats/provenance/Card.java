package org.sphalerite.formats.provenance;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sphalerite.formats.EventFileException;

/**
 * A run card as a file holds it: lines of {@code key = value}. The model comes first, and means
 * nothing here beyond being equal or not. A setting added after 1.0.0 has a line only where it
 * differs from its default, and {@link #settings} migrates what has changed, so the settings of one
 * model are equal in every release. The last lines say which events the file holds.
 *
 * @param written the model's lines, then those on digits and compression, as the file has them
 * @param version the version of the generator
 * @param seed the seed
 * @param firstEvent the first event of the run
 * @param events the number of events of the run, in all its shards
 * @param shard which slice of the run this is, from 0
 * @param shards the number of slices, 1 for a whole run
 */
public record Card(
    Map<String, String> written,
    String version,
    long seed,
    long firstEvent,
    long events,
    long shard,
    long shards) {

  /** The run attribute that holds the card of the sample that a file was cut or showered from. */
  public static final String SOURCE_ATTRIBUTE = "sphalerite_source_card";

  /** The order of a merged file: by seed, and then by event number. */
  public static final Comparator<Card> ORDER =
      Comparator.comparingLong(Card::seed)
          .thenComparingLong(Card::start)
          .thenComparingLong(Card::end);

  /** The key of the significant digits. */
  public static final String DIGITS = "digits";

  /** The key of the compression level. */
  public static final String COMPRESSION_LEVEL = "compression-level";

  /** Returns the value of a key in a card's text, or null. */
  public static @Nullable String value(String card, String key) {
    return CardSyntax.entries(card).get(key);
  }

  /** Parses the cards of a file with the given name. */
  static List<Card> allOf(List<String> texts, String file) throws EventFileException {
    List<Card> cards = new ArrayList<>();
    for (String text : texts) {
      try {
        cards.add(parse(text));
      } catch (IllegalArgumentException e) {
        throw new EventFileException(file + ": its run card is damaged: " + e.getMessage(), e);
      }
    }
    return cards;
  }

  static Card parse(String text) {
    Map<String, String> lines = CardSyntax.entries(text);
    String version = take(lines, "version", ".+");
    long seed = Long.parseLong(take(lines, "seed", "-?\\d+"));
    EventRange run = takeRun(lines);
    Shard shard = takeShard(lines);
    return new Card(lines, version, seed, run.first(), run.count(), shard.index(), shard.count());
  }

  /**
   * Returns what a card of any origin says, if its lines on the events are sound. Its version is
   * empty, and all other lines count as settings.
   */
  static Optional<Card> lenient(String text) {
    Map<String, String> lines = CardSyntax.entries(text);
    try {
      EventRange run = takeRun(lines);
      Shard shard = takeShard(lines);
      return Optional.of(
          new Card(lines, "", 0, run.first(), run.count(), shard.index(), shard.count()));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  /**
   * Returns the cards that make just the events at some places in a file. If there are no places,
   * the first card stays, for no events.
   */
  static List<Card> between(List<Card> cards, EventRange places) {
    List<Card> cut = new ArrayList<>();
    long place = 0;
    for (Card card : cards) {
      EventRange range = card.range();
      long first = Math.max(places.first() - place, 0);
      long count = Math.max(Math.min(places.end() - place, range.count()) - first, 0);
      if (count > 0 || (places.count() == 0 && cut.isEmpty())) {
        cut.add(card.forRange(range.first() + first, range.first() + first + count));
      }
      place += range.count();
    }
    return cut;
  }

  /** Returns the model's lines in today's terms, whichever release wrote them. */
  public Map<String, String> settings() {
    return CardMigration.migrate(version, written);
  }

  /** Tells whether the generator decayed the W and Z bosons of the collision, with their spins. */
  public boolean decaysBosons() {
    Map<String, String> settings = settings();
    return "leading-order".equals(settings.get("matrix-element"))
        && !"off".equals(settings.get("boson-spins"));
  }

  /** Returns the events that the file holds. */
  public EventRange range() {
    return new EventRange(firstEvent, events).slice(new Shard(shard, shards));
  }

  /** Returns the number of the first event that the file holds. */
  public long start() {
    return range().first();
  }

  /** Returns the number that follows that of the last event held. */
  public long end() {
    return range().end();
  }

  /** Returns the number of events held. */
  public long count() {
    return range().count();
  }

  /** Returns the card of a whole run that makes just the events from one number up to another. */
  Card forRange(long from, long to) {
    return new Card(written, version, seed, from, to - from, 0, 1);
  }

  /** Returns the card as a file holds it. */
  public String text() {
    Map<String, String> lines = new LinkedHashMap<>(written);
    if (!version.isEmpty()) {
      lines.put("version", version);
      lines.put("seed", Long.toString(seed));
    }
    lines.put("first-event", Long.toString(firstEvent));
    lines.put("events", Long.toString(events));
    lines.put("shard", new Shard(shard, shards).text());
    StringBuilder text = new StringBuilder();
    lines.forEach((key, value) -> text.append(CardSyntax.line(key, value)));
    return text.toString();
  }

  /** Returns this card with a line for the compression level. */
  public Card withCompressionLevel(int level) {
    Map<String, String> changed = new LinkedHashMap<>(written);
    changed.put(COMPRESSION_LEVEL, Integer.toString(level));
    return new Card(changed, version, seed, firstEvent, events, shard, shards);
  }

  /** Returns the first key of the model that has another value on the other card, or null. */
  public @Nullable String differingKey(Card other) {
    Map<String, String> own = settings();
    Map<String, String> others = other.settings();
    List<String> keys = new ArrayList<>(own.keySet());
    keys.addAll(others.keySet());
    keys.removeAll(List.of(DIGITS, COMPRESSION_LEVEL));
    for (String key : keys) {
      if (!Objects.equals(own.get(key), others.get(key))) {
        return key;
      }
    }
    return null;
  }

  private static EventRange takeRun(Map<String, String> lines) {
    long first = Long.parseLong(take(lines, "first-event", "\\d{1,18}"));
    EventRange run = new EventRange(first, Long.parseLong(take(lines, "events", "\\d{1,18}")));
    if (!Long.toString(run.end()).matches("\\d{1,18}")) {
      throw new IllegalArgumentException("its events are numbered beyond 18 digits");
    }
    return run;
  }

  private static Shard takeShard(Map<String, String> lines) {
    return Shard.parse(take(lines, "shard", ".+"))
        .orElseThrow(() -> new IllegalArgumentException("its shard is impossible"));
  }

  private static String take(Map<String, String> lines, String key, String pattern) {
    String value = lines.remove(key);
    if (value == null || !value.matches(pattern)) {
      throw new IllegalArgumentException("it has no valid line for " + key);
    }
    return value;
  }
}
