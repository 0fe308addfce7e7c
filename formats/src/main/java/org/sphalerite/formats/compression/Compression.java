package org.sphalerite.formats.compression;

/** The kinds of compression. All are pure Java, so their bytes are the same on every machine. */
public enum Compression {
  /** Plain text. */
  NONE(""),
  /** One gzip member. */
  GZIP(".gz"),
  /** One xz stream of many blocks. */
  XZ(".xz"),
  /** Concatenated bzip2 streams. */
  BZIP2(".bz2");

  private final String ending;

  Compression(String ending) {
    this.ending = ending;
  }

  /** Returns the ending of a file's name, with its dot. */
  public String ending() {
    return ending;
  }

  /** Returns a codec for one stream, at a level from 1 to 9, or 0 for the default. */
  public Codec codec(int level) {
    return switch (this) {
      case GZIP -> new GzipCodec(level == 0 ? 1 : level);
      case XZ -> new XzCodec(level == 0 ? 6 : level);
      case BZIP2 -> new Bzip2Codec(level == 0 ? 9 : level);
      case NONE -> throw new IllegalStateException("plain text has no codec");
    };
  }
}
