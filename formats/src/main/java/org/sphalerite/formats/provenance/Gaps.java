package org.sphalerite.formats.provenance;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.sphalerite.formats.provenance.LedgerUnion.Member;

/**
 * Finds the events that a merge lacks: those of an absent part of a split, and those between two
 * stretches of one sample. A part is most often absent because no event in it passed a cut, and σ
 * would then come out too large.
 */
final class Gaps {
  private Gaps() {}

  static List<Span> among(List<Member> members) {
    List<Span> held = new ArrayList<>();
    List<Span> wanted = new ArrayList<>();
    Coverage present = new Coverage(List.of());
    Coverage named = new Coverage(List.of());
    for (Member member : members) {
      Ledger ledger = member.ledger();
      held.addAll(ledger.spans);
      wanted.addAll(ledger.partOf);
      // What a rescued file has lost, or -n has left of a cut shard, is no absent part.
      present.add(ledger.ownCards ? Span.of(member.named()) : ledger.spans);
      named.add(Span.of(member.named()));
    }
    named.add(held);
    List<Span> absent = present.lacking(new Coverage(wanted).spans());

    // Files of release 1.1.0, and those that another program has changed, tell only their size.
    Set<String> placed =
        members.stream()
            .flatMap(member -> member.ledger().whole().stream())
            .map(Span::sample)
            .collect(Collectors.toSet());
    boolean madeUp =
        absent.stream().allMatch(span -> placed.contains(span.sample()))
            && Span.size(absent)
                <= Span.size(
                    held.stream().filter(span -> !placed.contains(span.sample())).toList());

    Coverage gaps = new Coverage(madeUp ? List.of() : absent);
    gaps.add(named.lacking(firstToLast(held)));
    return gaps.spans();
  }

  private static List<Span> firstToLast(List<Span> spans) {
    Map<String, Span> reach = new LinkedHashMap<>();
    for (Span span : spans) {
      reach.merge(
          span.sample(),
          span,
          (a, b) -> a.between(Math.min(a.first(), b.first()), Math.max(a.end(), b.end())));
    }
    return List.copyOf(reach.values());
  }
}
