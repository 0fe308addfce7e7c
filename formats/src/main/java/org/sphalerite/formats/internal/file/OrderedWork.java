package org.sphalerite.formats.internal.file;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sphalerite.formats.Event;
import org.sphalerite.support.work.OrderedQueue;
import org.sphalerite.support.work.Workers;

/**
 * Works on batches of events on all threads, and hands the results on in order. A failure is thrown
 * after the results of all earlier events, as on one thread.
 */
public final class OrderedWork<T> {
  /** About half a millisecond of work, and little enough to stay in the processor's cache. */
  private static final int BATCH_PARTICLES = 1000;

  private static final int BYTES_PER_PARTICLE = 250;

  /** An event with its place in the file, from 1, and its line. */
  public record Item(Event event, long place, long line) {}

  /** The work on one event. */
  public interface Step<T> {
    /** Runs on any thread. */
    T apply(Item item) throws IOException;
  }

  /** What takes the results. */
  public interface Taker<T> {
    /** Runs on the caller's thread. */
    void accept(Item item, T result) throws IOException;
  }

  private record Done<T>(List<Item> items, List<T> results, @Nullable Exception failure) {}

  private final Workers workers;
  private final Step<T> step;
  private final Taker<T> taker;
  private final OrderedQueue<Done<T>> pending;
  private List<Item> batch = new ArrayList<>();
  private long batchSize;

  /** Starts with no events. */
  public OrderedWork(Workers workers, Step<T> step, Taker<T> taker) {
    this.workers = workers;
    this.step = step;
    this.taker = taker;
    pending = new OrderedQueue<>(workers.window(), Workers.memory() / 16);
  }

  /** Adds the next event. */
  public void add(Item item) throws IOException {
    batch.add(item);
    batchSize += 5L + item.event.particles().size() + item.event.weightCount() / 8;
    if (batchSize >= BATCH_PARTICLES) {
      submit();
      while (pending.isDue()) {
        takeOldest();
      }
    }
  }

  /** Hands on all the results that are still due. */
  public void finish() throws IOException {
    submit();
    while (!pending.isEmpty()) {
      takeOldest();
    }
  }

  private void submit() {
    List<Item> items = batch;
    pending.add(workers.submit(() -> work(items)), BYTES_PER_PARTICLE * batchSize);
    batch = new ArrayList<>();
    batchSize = 0;
  }

  private Done<T> work(List<Item> items) {
    List<T> results = new ArrayList<>(items.size());
    try {
      for (Item item : items) {
        results.add(step.apply(item));
      }
      return new Done<>(items, results, null);
    } catch (IOException | RuntimeException e) {
      return new Done<>(items, results, e);
    }
  }

  private void takeOldest() throws IOException {
    Done<T> done = pending.take();
    for (int i = 0; i < done.results.size(); i++) {
      taker.accept(done.items.get(i), done.results.get(i));
    }
    if (done.failure instanceof IOException failure) {
      throw failure;
    } else if (done.failure instanceof RuntimeException failure) {
      throw failure;
    }
  }
}
