package org.sphalerite.shower.internal;

import java.util.List;
import java.util.stream.Stream;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.support.text.TextBuffer;

/**
 * All that a worker is started with. Workers of equal setups give equal events.
 *
 * @param header the LHE text before the first event
 */
record PythiaSetup(
    PythonCommand python, String header, List<RunInfo.Beam> beams, List<PythiaSetting> settings) {

  /** Returns the worker's first message. */
  List<byte[]> message() {
    return Stream.concat(Stream.of(header), settings.stream().map(PythiaSetting::line))
        .map(TextBuffer::utf8)
        .toList();
  }

  /** Pythia reads a header before each event, but takes only the version of LHE from it. */
  byte[] shortHeader() {
    String root = header.lines().findFirst().orElseThrow();
    return TextBuffer.utf8(root + "\n<init>\n0 0 0 0 0 0 0 0 3 0\n</init>\n");
  }
}
