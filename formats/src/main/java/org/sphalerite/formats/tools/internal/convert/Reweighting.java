package org.sphalerite.formats.tools.internal.convert;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.sphalerite.formats.CrossSectionEstimate;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.EventFileException;
import org.sphalerite.formats.internal.Extras;
import org.sphalerite.formats.internal.lhe.LheEventExtras;
import org.sphalerite.formats.internal.text.Cursor;
import org.sphalerite.formats.internal.text.Fault;
import org.sphalerite.formats.internal.text.Place;
import org.sphalerite.support.text.TextBuffer;

/** Scales an event's weights, or chooses among them. */
public final class Reweighting {
  /** A comment, a tag, or a word between those. */
  private static final Pattern TOKEN = Pattern.compile("(?s)<!--.*?-->|<[^>]*+>|([^\\s<]++)");

  private Reweighting() {}

  /** Returns an event with all its weights multiplied, those that are not declared too. */
  public static Event scale(Event event, double factor) {
    if (factor == 1) {
      return event;
    }
    double[] weights = new double[event.weightCount()];
    Arrays.setAll(weights, i -> factor * event.weight(i));
    Extras extras = event.extras();
    if (extras instanceof LheEventExtras lhe && !lhe.strayWeights().isEmpty()) {
      extras =
          new LheEventExtras(
              lhe.before(),
              lhe.attributes(),
              lhe.body(),
              lhe.weightForm(),
              TOKEN.matcher(lhe.strayWeights()).replaceAll(token -> scale(token, factor)),
              lhe.after(),
              lhe.epilogue(),
              lhe.digits());
    }
    // An event that lacks the declared weights still lacks them.
    return event.toBuilder().weights(weights).extras(extras).build();
  }

  private static String scale(MatchResult token, double factor) {
    if (token.group(1) == null) {
      return "$0";
    }
    try {
      return TextBuffer.exact(factor * Cursor.over(token.group(1), new Place()).real("a weight"));
    } catch (Fault noNumber) {
      return "$0";
    }
  }

  /** Returns an event with its nominal weight and the variations at some places, from 0. */
  public static Event choose(Event event, List<Integer> variations, int declared, String file)
      throws EventFileException {
    if (!variations.isEmpty() && event.weightCount() != 1 + declared) {
      throw new EventFileException(
          file + ": cannot choose weights, since an event's are not the declared ones");
    }
    List<Integer> places = new ArrayList<>(List.of(0));
    variations.forEach(variation -> places.add(1 + variation));
    Event.Builder chosen =
        event.toBuilder()
            .extras(event.extras().without(Extras.Field.WEIGHTS))
            .weights(places.stream().mapToDouble(event::weight).toArray());
    CrossSectionEstimate own = event.crossSection().orElse(null);
    if (own != null && own.values().size() == 1 + declared) {
      chosen.crossSection(
          new CrossSectionEstimate(
              places.stream().map(own.values()::get).toList(),
              places.stream().map(own.errors()::get).toList(),
              own.accepted(),
              own.attempted()));
    }
    return chosen.build();
  }
}
