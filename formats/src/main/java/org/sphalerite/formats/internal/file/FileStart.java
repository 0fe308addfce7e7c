package org.sphalerite.formats.internal.file;

import java.io.IOException;
import org.sphalerite.formats.EventFileException.Kind;
import org.sphalerite.formats.Warning;
import org.sphalerite.formats.internal.hepmc.HepMcParser;
import org.sphalerite.formats.internal.lhe.LheHeaderParser;
import org.sphalerite.formats.internal.lhe.LheParser;
import org.sphalerite.formats.internal.text.Cursor;
import org.sphalerite.formats.internal.text.Fault;
import org.sphalerite.formats.internal.text.Lines;
import org.sphalerite.formats.internal.text.Parser;
import org.sphalerite.formats.internal.text.Place;

/** Tells a file's format from the start of its text. */
final class FileStart {
  private static final int MOST_BANNER_BYTES = 1 << 20;

  private FileStart() {}

  /** Finds the first line of either format, after whatever a generator printed before it. */
  static Parser parser(Lines lines) throws IOException, Fault {
    Cursor cursor = lines.cursor;
    Place place = cursor.place;
    String banner = "";
    for (int skipped = 0; skipped < MOST_BANNER_BYTES && lines.next(); ) {
      skipped += cursor.end - cursor.at + 1;
      boolean xml = cursor.peek() == '<' && banner.isEmpty();
      boolean hepMc = cursor.matches(cursor.at, HepMcParser.MARK);
      if (xml || hepMc || cursor.matches(cursor.at, "<" + LheHeaderParser.ROOT)) {
        if (!banner.isEmpty()) {
          place.warn("the text before this line is not kept");
        }
        if (hepMc) {
          lines.putBack();
        } else if (place.line > 1
            || !cursor.text(cursor.at, cursor.end).contains("<" + LheHeaderParser.ROOT)) {
          String what = cursor.matches(cursor.at, "<?xml") ? "an XML declaration" : "other lines";
          place.warn(
              Warning.Kind.PYTHIA_LAYOUT,
              "the file starts with "
                  + what
                  + ", and Pythia cannot read it unless <LesHouchesEvents> is on the first line; 'sphalerite convert' puts it there",
              1);
        }
        return hepMc ? new HepMcParser(lines) : new LheParser(lines);
      } else if (banner.isEmpty() && cursor.hasMore()) {
        banner = Place.quote(cursor.rest());
      }
    }
    String reason = banner.isEmpty() ? "it is empty" : "it starts with " + banner;
    throw place.faultAt(
        Math.min(place.line, 1), Kind.FORMAT, "not an LHE or HepMC file: " + reason);
  }
}
