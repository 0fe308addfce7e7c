package org.sphalerite.support.text;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A remark for people.
 *
 * @param topic what it is about, which is the same whatever figures the text holds
 */
public record Note(String topic, String text) {
  /** Returns remarks that hold no figures, so that each is a topic of its own. */
  public static List<Note> plain(List<String> texts) {
    return texts.stream().map(text -> new Note(text, text)).toList();
  }

  /** Returns the remarks of one check, which is their topic. */
  public static List<Note> about(String topic, List<String> texts) {
    return IntStream.range(0, texts.size())
        .mapToObj(i -> new Note(topic + " " + i, texts.get(i)))
        .toList();
  }
}
