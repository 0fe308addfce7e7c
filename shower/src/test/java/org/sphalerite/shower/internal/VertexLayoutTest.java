package org.sphalerite.shower.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sphalerite.formats.Vertex;

class VertexLayoutTest {
  @Test
  void putsAMotherFromTheInitialStateShowerBeforeHerDaughter() {
    int[] status = {-11, -12, -12, -21, -21, -23, -41, -43, 83, 84};
    int[] mother1 = {0, 0, 0, 6, 2, 3, 1, 6, 5, 5};
    int[] mother2 = {0, 0, 0, 0, 0, 4, 0, 0, 5, 5};
    VertexLayout layout = new VertexLayout(status, mother1, mother2);
    assertThat(IntStream.rangeClosed(1, 9).map(layout::entry))
        .containsExactly(1, 2, 6, 4, 3, 7, 5, 8, 9);
    assertThat(layout.vertices())
        .containsExactly(
            new Vertex(List.of(1), List.of(3)),
            new Vertex(List.of(2), List.of(4)),
            new Vertex(List.of(3), List.of(5, 6)),
            new Vertex(List.of(5, 4), List.of(7)),
            new Vertex(List.of(7), List.of(8, 9)));
  }

  @Test
  void keepsEveryEntryOfARecordWithALoop() {
    VertexLayout layout =
        new VertexLayout(new int[] {-11, -12, -51, -51, 51}, new int[] {0, 0, 3, 2, 2}, new int[5]);
    assertThat(IntStream.rangeClosed(1, 4).map(layout::entry))
        .containsExactlyInAnyOrder(1, 2, 3, 4);
  }
}
