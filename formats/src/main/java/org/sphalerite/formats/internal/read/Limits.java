package org.sphalerite.formats.internal.read;

/** The sizes past which a file is refused. Together they keep a reader within a 256 MB heap. */
public final class Limits {
  /** Bytes in one line. */
  public static final int LINE_BYTES = 4 << 20;

  /** Bytes before the first event. */
  public static final int HEADER_BYTES = 16 << 20;

  /** Bytes of comments, tags and attributes in one event or event group. */
  public static final int EVENT_TEXT_BYTES = 8 << 20;

  /** Particles in one event or event group, and vertices in one event. */
  public static final int PARTICLES = 200_000;

  /** Weights in one event; also processes, tools and run attributes in one file. */
  public static final int ENTRIES = 100_000;

  /** Depth of XML elements. */
  public static final int NESTING = 200;

  /** Memory of the xz decoder in KiB; {@code xz -9} needs 65,640. */
  public static final int XZ_KIB = 70 << 10;

  private Limits() {}
}
