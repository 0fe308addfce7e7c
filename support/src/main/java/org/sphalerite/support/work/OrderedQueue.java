package org.sphalerite.support.work;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.Future;

/**
 * Tasks under way, whose results are taken in the order in which they were added. Their number and
 * their memory stay bounded if the caller, after each {@link #add}, takes results while one {@link
 * #isDue}. Only one thread may use a queue.
 */
public final class OrderedQueue<T> {
  private record Entry<T>(Future<T> result, long bytes) {}

  private final long mostTasks;
  private final long mostBytes;
  private final Queue<Entry<T>> entries = new ArrayDeque<>();
  private long heldBytes;
  private long newestBytes;

  /** Creates an empty queue. It has room for one task, however large. */
  public OrderedQueue(long mostTasks, long mostBytes) {
    this.mostTasks = mostTasks;
    this.mostBytes = mostBytes;
  }

  /** Adds a task that holds about some bytes of heap until its result is taken. */
  public void add(Future<T> task, long bytes) {
    entries.add(new Entry<>(task, bytes));
    heldBytes += bytes;
    newestBytes = bytes;
  }

  public boolean isEmpty() {
    return entries.isEmpty();
  }

  /** Returns whether another task like the newest would exceed a bound. */
  public boolean isFull() {
    return !isEmpty() && (entries.size() >= mostTasks || heldBytes + newestBytes > mostBytes);
  }

  /** Returns whether {@link #take} would return without waiting. */
  public boolean isReady() {
    return !isEmpty() && entries.element().result.isDone();
  }

  /** Returns whether the oldest result should be taken before another task is added. */
  public boolean isDue() {
    return isFull() || isReady();
  }

  /** Waits for the oldest task, and returns its result or throws what it threw. */
  public T take() throws IOException {
    Entry<T> oldest = entries.remove();
    heldBytes -= oldest.bytes;
    return Workers.await(oldest.result);
  }

  /** Forgets all tasks, and keeps those that still wait from starting. */
  public void clear() {
    entries.forEach(entry -> entry.result.cancel(false));
    entries.clear();
    heldBytes = 0;
  }
}
