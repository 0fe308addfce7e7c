package org.sphalerite.shower.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.sphalerite.formats.UsageException;

/**
 * What a worker says once it has read the settings and started.
 *
 * @param lines the settings, with their names as Pythia spells them
 * @param forced the particles whose decays are restricted
 * @param lacksForMcAtNlo the settings that MC@NLO events need, and that are not in force
 * @param remedy what may cure crashes and losses with these settings, or nothing
 * @param shares what is left of the decays of t, W, Z and H
 */
record StartedPythia(
    String version,
    List<String> lines,
    List<ForcedDecay> forced,
    List<String> lacksForMcAtNlo,
    String remedy,
    OpenShares shares) {

  /**
   * A particle that cannot decay as it would by itself.
   *
   * @param rest what is left of its decays, or nothing if the input's table has undone the settings
   * @param bySettings whether the settings force it, and not the input's table
   * @param weighable whether it has only lost a share that Pythia can tell
   * @param sources the hard particles that lead to it, or none if any event may make it
   */
  record ForcedDecay(
      String name,
      String rest,
      int code,
      boolean bySettings,
      boolean weighable,
      List<Integer> sources) {
    /** Refuses settings that had no effect, since a branching ratio would then make σ wrong. */
    void requireHeeded() {
      if (rest.isEmpty()) {
        throw new UsageException(
            ("the input has a DECAY table for " + name + ", so Pythia ignores the settings for")
                + " its decays; add --set 'SLHA:allowUserOverride = on', or leave them out");
      }
    }

    boolean happensAfter(Set<Integer> undecayed) {
      return sources.isEmpty() || sources.stream().anyMatch(undecayed::contains);
    }
  }

  static StartedPythia of(PythiaProcess.Reply reply) {
    List<ForcedDecay> forced = new ArrayList<>();
    for (String line : reply.text(2).lines().toList()) {
      List<String> fields = List.of(line.split("\t", -1));
      forced.add(
          new ForcedDecay(
              fields.get(0),
              fields.get(1),
              Integer.parseInt(fields.get(2)),
              Boolean.parseBoolean(fields.get(3)),
              Boolean.parseBoolean(fields.get(4)),
              fields.stream().skip(5).map(Integer::valueOf).toList()));
    }
    return new StartedPythia(
        reply.text(0),
        reply.text(1).lines().toList(),
        forced,
        reply.text(3).lines().toList(),
        reply.text(4),
        new OpenShares(reply.text(5)));
  }
}
