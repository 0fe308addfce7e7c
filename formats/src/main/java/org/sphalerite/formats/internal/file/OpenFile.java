package org.sphalerite.formats.internal.file;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import org.sphalerite.formats.internal.hepmc.HepMcParser;
import org.sphalerite.formats.internal.hepmc.SharedNumbers;
import org.sphalerite.formats.internal.text.Decoded;
import org.sphalerite.formats.internal.text.EventSequence;
import org.sphalerite.formats.internal.text.Fault;
import org.sphalerite.formats.internal.text.Lines;
import org.sphalerite.formats.internal.text.Parser;
import org.sphalerite.formats.internal.text.Place;
import org.sphalerite.support.work.Workers;

/**
 * An event file whose header is read. It owns the stream and the threads.
 *
 * @param compression "gzip", "xz", "bzip2" or "none"
 * @param parser knows the format and the header
 * @param events gives the events in their order, on whichever threads they were parsed
 */
public record OpenFile(
    InputStream in,
    Workers workers,
    Place place,
    String compression,
    Parser parser,
    EventSequence events)
    implements Closeable {

  /** Reads the header. If that fails, the caller closes the stream. */
  public static OpenFile of(InputStream in, int threads) throws IOException, Fault {
    Place place = new Place();
    Decoded decoded = Decoded.of(in, place);
    Parser parser = FileStart.parser(new Lines(decoded.text(), place));
    Workers workers = new Workers(threads);
    EventSequence parsed = threads > 1 ? new ParallelParser(parser, place, workers) : parser;
    EventSequence events =
        parser instanceof HepMcParser hepMc ? new SharedNumbers(hepMc, parsed, place) : parsed;
    return new OpenFile(in, workers, place, decoded.compression(), parser, events);
  }

  @Override
  public void close() throws IOException {
    workers.close();
    in.close();
  }
}
