package org.sphalerite.generator.internal.settings;

/** One setting: a flag, a card key and a line of a file's header, all of one name. */
public final class Key<T> {
  private final String name;
  private final Codec<T> codec;
  private final String defaultText;
  private final String description;

  Key(String name, Codec<T> codec, String defaultText, String description) {
    this.name = name;
    this.codec = codec;
    this.defaultText = defaultText;
    this.description = description;
  }

  /** Returns the name, without a flag's dashes. */
  public String name() {
    return name;
  }

  /** Returns a short placeholder for the value, or an empty text for a switch. */
  public String label() {
    return codec.label();
  }

  /** Returns whether the value is on or off. */
  public boolean isSwitch() {
    return label().isEmpty();
  }

  /** Returns the default as a card spells it. */
  public String defaultText() {
    return defaultText;
  }

  /** Returns what the setting means, in a sentence or two. */
  public String description() {
    return description;
  }

  T parse(String text, Origin origin) {
    return codec.parser().apply(text, origin);
  }

  String format(T value) {
    return codec.formatter().apply(value);
  }
}
