package org.sphalerite.support.work;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;
import org.sphalerite.formats.UsageException;

/** The threads of one run. With one thread there is no pool: the caller does the work. */
public final class Workers implements AutoCloseable {
  /** More threads than this would only cost memory, since one thread does all the writing. */
  private static final int MOST_THREADS = 256;

  private static final long MOST_MEMORY = 1L << 30;

  private final int threads;
  private final @Nullable ExecutorService pool;

  public Workers(int wanted) {
    threads = Math.min(wanted, MOST_THREADS);
    pool = threads == 1 ? null : Executors.newFixedThreadPool(threads, Workers::daemon);
  }

  /** Returns how many unfinished tasks keep all threads busy. */
  public int window() {
    return threads == 1 ? 1 : 2 * threads + 4;
  }

  public <T> Future<T> submit(Callable<T> task) {
    FutureTask<T> future = new FutureTask<>(task);
    if (pool == null) {
      future.run();
    } else {
      pool.execute(future);
    }
    return future;
  }

  /** Waits for a task, and throws what it threw. */
  public static <T> T await(Future<T> future) throws IOException {
    try {
      return future.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the run was interrupted");
    } catch (ExecutionException e) {
      Throwable cause = e.getCause();
      if (cause instanceof IOException failure) {
        throw failure;
      }
      if (cause instanceof RuntimeException failure) {
        throw failure;
      }
      if (cause instanceof Error failure) {
        throw failure;
      }
      throw new IllegalStateException(e);
    }
  }

  @Override
  public void close() {
    if (pool != null) {
      pool.shutdownNow();
    }
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "sphalerite-worker");
    thread.setDaemon(true);
    return thread;
  }

  /** Returns a number of threads that a user has asked for, unless it is none. */
  public static int checked(int threads) {
    if (threads < 1) {
      throw new UsageException("--threads must be at least 1, not " + threads);
    }
    return threads;
  }

  /** Returns the bytes of heap that the unfinished work of all threads is planned against. */
  public static long memory() {
    return Math.min(Runtime.getRuntime().maxMemory(), MOST_MEMORY);
  }
}
