package org.sphalerite.shower.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sphalerite.formats.Event;

class ShowerTallyTest {
  private static final Event HARD = Event.builder().build();
  private static final EventOutcome LOST =
      new EventOutcome(HARD, List.of(), 4, List.of("a", "a"), List.of(), "");
  private static final EventOutcome RETRIED =
      new EventOutcome(HARD, List.of(new byte[0]), 2, List.of("b"), List.of("died"), "");

  @Test
  void oneEventIn200IsNotYetOverTheLimit() throws IOException {
    ShowerTally tally = new ShowerTally();
    tally.add(List.of(LOST), hard -> 1);
    tally.requireAtMost(0.005, 200, "");
    assertThatThrownBy(() -> tally.requireAtMost(0.005, 199, "a cure"))
        .hasMessageContainingAll("over 0.5% of all 199", "--max-lost", "1 x a", "a cure");
  }

  @Test
  void oneHeavyEventMayBeTooMuchToLose() throws IOException {
    ShowerTally tally = new ShowerTally();
    for (int i = 0; i < 990; i++) {
      tally.add(List.of(RETRIED), hard -> 1);
    }
    tally.add(List.of(LOST), hard -> -10);
    tally.requireAtMost(0.005, 991, "");
    tally.requireLittleWeight(0.01, "");
    assertThatThrownBy(() -> tally.requireLittleWeight(0.005, ""))
        .hasMessageContainingAll("1 of 991", "1% of the weight", "--max-lost");
  }

  @Test
  void aGroupIsLostAsAWhole() {
    ShowerTally tally = new ShowerTally();
    assertThat(tally.add(List.of(RETRIED), hard -> 1)).isTrue();
    assertThat(tally.add(List.of(RETRIED, LOST), hard -> 1)).isFalse();
    assertThat(List.of(tally.read(), tally.lost(), tally.retried(), tally.restarts()))
        .containsExactly(3L, 2L, 1L, 2L);
    assertThat(String.join("\n", tally.warnings("").stream().map(note -> note.text()).toList()))
        .contains("died (2 times)", "events 2, 3 of the input", "another event of its group");
  }
}
