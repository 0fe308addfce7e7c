package org.sphalerite.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.sphalerite.formats.internal.file.SampleTexts.PLAIN;
import static org.sphalerite.formats.internal.file.SampleTexts.bytes;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.junit.jupiter.api.Test;

class EventReaderTest {
  private static final String CUT = PLAIN.substring(0, PLAIN.lastIndexOf("</event>"));
  private static final int EVENTS = PLAIN.split("</event>", -1).length - 1;

  private static Input input(String text) {
    return Input.of(new ByteArrayInputStream(bytes(text)), "sample");
  }

  @Test
  void aLoopAndBothKindsOfForEachSeeEachEventAtItsLine() throws IOException {
    List<Long> expected = new ArrayList<>();
    try (EventReader reader = EventReader.open(input(PLAIN))) {
      reader.forEach((event, place, line) -> line, expected::add);
    }
    List<Long> lines = new ArrayList<>();
    try (EventReader reader = EventReader.open(input(PLAIN))) {
      reader.forEach(event -> lines.add(reader.line()));
    }
    assertThat(lines).hasSize(EVENTS).isEqualTo(expected);
  }

  @Test
  void lookingAheadLosesNoEvent() throws IOException {
    try (EventReader reader = EventReader.open(input(PLAIN))) {
      Iterator<Event> events = reader.iterator();
      for (int i = 0; i < EVENTS; i++) {
        assertThat(events.hasNext() && events.hasNext()).isTrue();
        assertThat(reader.next()).isNotNull();
      }
      assertThat(reader.next()).isNull();
      assertThatThrownBy(events::next).isInstanceOf(NoSuchElementException.class);
    }
  }

  @Test
  void aLoopOverACutFileFailsAfterItsWholeEvents() throws IOException {
    try (EventReader reader = EventReader.open(input(CUT))) {
      List<Event> seen = new ArrayList<>();
      Throwable failure = catchThrowable(() -> reader.forEach(seen::add));
      assertThat(seen).hasSize(EVENTS - 1);
      assertThat(failure)
          .isInstanceOf(UncheckedIOException.class)
          .hasCauseInstanceOf(EventFileException.class)
          .hasMessage(catchThrowable(reader::next).getMessage());
    }
  }

  @Test
  void aLoopOverARescuedFileEndsAtTheCut() throws IOException {
    try (EventReader reader = EventReader.open(input(CUT).rescuing())) {
      List<Event> seen = new ArrayList<>();
      reader.forEach(seen::add);
      assertThat(seen).hasSize(EVENTS - 1);
      assertThat(reader.truncation()).isPresent();
    }
  }
}
