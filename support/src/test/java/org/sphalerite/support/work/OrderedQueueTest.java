package org.sphalerite.support.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrderedQueueTest {
  @Test
  void resultsAndFailuresKeepTheOrderOfTheirTasks() throws IOException {
    OrderedQueue<String> queue = new OrderedQueue<>(10, 100);
    CompletableFuture<String> slow = new CompletableFuture<>();
    IOException failure = new IOException("second");
    queue.add(slow, 1);
    queue.add(CompletableFuture.failedFuture(failure), 1);
    assertThat(queue.isDue()).isFalse();
    slow.complete("first");
    assertThat(queue.isDue()).isTrue();
    assertThat(queue.take()).isEqualTo("first");
    assertThatThrownBy(queue::take).isSameAs(failure);
    assertThat(queue.isDue()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"1, 4", "25, 4", "26, 3", "50, 2", "51, 1", "1000, 1"})
  void theTighterBoundHolds(long bytes, int fitting) {
    OrderedQueue<String> queue = new OrderedQueue<>(4, 100);
    for (int round = 0; round < 2; round++) {
      for (int i = 0; i < fitting; i++) {
        assertThat(queue.isFull()).isFalse();
        queue.add(new CompletableFuture<>(), bytes);
      }
      assertThat(queue.isFull()).isTrue();
      queue.clear();
    }
  }
}
