package org.sphalerite.generator.internal.content;

import java.util.List;
import java.util.stream.Stream;
import org.sphalerite.generator.internal.settings.Config;
import org.sphalerite.generator.internal.settings.Keys;

/** The kinds of event, each one LHE process. */
public enum Channel {
  /** ΔB = ΔL = −3. */
  FALLING(7000, -1, "BLNV, B and L fall by 3"),
  /** ΔB = ΔL = +3. */
  RISING(7001, 1, "BLNV, B and L rise by 3"),
  /** B and L are conserved. */
  MULTI_W(7100, 0, "multi-W");

  private final int code;
  private final int sign;
  private final String title;

  Channel(int code, int sign, String title) {
    this.code = code;
    this.sign = sign;
    this.title = title;
  }

  /** Returns the LHE process code. */
  public int code() {
    return code;
  }

  /** Returns the sign of ΔB, which is that of the codes of the fermions made at the vertex. */
  public int sign() {
    return sign;
  }

  /** Returns a few words for a summary. */
  public String title() {
    return title;
  }

  /** Returns this channel's share of the cross section. */
  public double share(Config config) {
    double blnv =
        switch (config.get(Keys.PROCESS)) {
          case BLNV -> 1;
          case MULTI_W -> 0;
          case MIXED -> config.get(Keys.BLNV_FRACTION);
        };
    double rising = config.get(Keys.POSITIVE_FRACTION);
    return switch (this) {
      case FALLING -> blnv * (1 - rising);
      case RISING -> blnv * rising;
      case MULTI_W -> 1 - blnv;
    };
  }

  /** Returns the channels that the settings give a share to. */
  public static List<Channel> open(Config config) {
    return Stream.of(values()).filter(channel -> channel.share(config) > 0).toList();
  }
}
