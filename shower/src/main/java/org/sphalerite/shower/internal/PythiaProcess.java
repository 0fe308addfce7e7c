package org.sphalerite.shower.internal;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/**
 * One run of {@code worker.py}, which describes the messages. It ends with its input, and on Linux
 * also with the thread that has started it.
 */
final class PythiaProcess {
  private static final String GREETING = "\0sphalerite worker\n";
  private static final int LONGEST_BANNER = 1 << 16;
  private static final int MOST_PARTS = 100;
  private static final int LONGEST_PART = 1 << 28;
  private static final int SIGNALLED = 128;
  private static final int KILL = 9;
  private static final int TERMINATE = 15;
  private static final Map<Integer, String> SIGNALS =
      Map.of(6, "an abort", 8, "an arithmetic fault", KILL, "a kill", 11, "a segmentation fault");

  /** The worker's modules, each after those that it imports. */
  private static final List<String> MODULES =
      List.of("scratch", "surroundings", "cards", "decays", "records", "worker");

  /** A worker has died or has been killed for its silence. The message says how. */
  static final class Death extends Exception {
    private static final long serialVersionUID = 1;

    /** Whether the program chose to end, another one killed it, or it crashed or hung. */
    enum Cause {
      ENDED,
      KILLED,
      FAULT
    }

    private final Cause cause;

    private Death(String how, Cause cause) {
      super(how);
      this.cause = cause;
    }

    Cause cause() {
      return cause;
    }
  }

  /**
   * A worker's answer.
   *
   * @param printed what Pythia has printed since the last one
   */
  record Reply(String kind, String printed, List<byte[]> parts) {
    String text(int part) {
      return new String(parts.get(part), StandardCharsets.UTF_8);
    }
  }

  private final Process process;
  private final DataInputStream replies;
  private final ScheduledExecutorService clock;
  private final Thread listener;
  private volatile String lastWords = "";
  private volatile boolean timedOut;
  private boolean greeted;

  PythiaProcess(PythonCommand python, ScheduledExecutorService clock) throws IOException {
    this.clock = clock;
    try {
      process = Children.start(python.modules(MODULES, "pythia8mc-worker"));
    } catch (InterruptedIOException e) {
      throw e;
    } catch (IOException e) {
      String reason = String.valueOf(Objects.requireNonNullElse(e.getCause(), e).getMessage());
      throw PythiaHome.cannotStart(python, reason.replaceFirst("^error=\\d+, ", ""));
    }
    replies = new DataInputStream(process.getInputStream());
    listener = new Thread(this::listen, "sphalerite-pythia-errors");
    listener.setDaemon(true);
    listener.start();
  }

  /** Sends a message and returns the answer. After a {@link Death} the process is gone. */
  Reply ask(List<byte[]> message, Duration timeout) throws Death {
    Future<?> alarm = clock.schedule(this::timeOut, timeout.toMillis(), TimeUnit.MILLISECONDS);
    try {
      if (!greeted) {
        awaitGreeting();
        greeted = true;
      }
      send(message);
      return receive();
    } catch (IOException e) {
      throw death(timeout);
    } finally {
      alarm.cancel(false);
    }
  }

  /** Lets the worker end by itself, so that the system counts its time as the command's. */
  void finish() {
    try {
      process.getOutputStream().close();
      Children.ends(process, 1000);
    } catch (IOException e) {
      lastWords = String.valueOf(e.getMessage());
    }
    kill();
    process.destroy();
  }

  void kill() {
    Children.kill(process);
  }

  private void timeOut() {
    timedOut = true;
    kill();
  }

  private Death death(Duration timeout) {
    boolean ended = Children.ends(process, 1000);
    kill();
    try {
      listener.join(1000);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    process.destroy();
    if (timedOut) {
      return new Death(
          "gave no answer in " + timeout.toMillis() / 1000.0 + " s", Death.Cause.FAULT);
    } else if (!ended) {
      return new Death("gave an answer that makes no sense", Death.Cause.ENDED);
    }
    int status = process.exitValue();
    int signal = status - SIGNALLED;
    String how =
        signal > 0
            ? "died of " + SIGNALS.getOrDefault(signal, "signal " + signal)
            : "ended with status " + status;
    Death.Cause cause =
        signal == KILL || signal == TERMINATE ? Death.Cause.KILLED : Death.Cause.FAULT;
    return new Death(
        how + (lastWords.isEmpty() ? "" : ": " + lastWords),
        signal > 0 ? cause : Death.Cause.ENDED);
  }

  /** A site's wrapper around Python may print a banner first. */
  private void awaitGreeting() throws IOException {
    for (int matched = 0, count = 0; matched < GREETING.length(); count++) {
      int next = replies.read();
      if (next < 0 || count > LONGEST_BANNER) {
        throw new EOFException();
      }
      matched = next == GREETING.charAt(matched) ? matched + 1 : 0;
    }
  }

  private void send(List<byte[]> message) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    out.writeInt(Integer.reverseBytes(message.size()));
    for (byte[] part : message) {
      out.writeInt(Integer.reverseBytes(part.length));
      out.write(part);
    }
    bytes.writeTo(process.getOutputStream());
    process.getOutputStream().flush();
  }

  private Reply receive() throws IOException {
    List<byte[]> parts = new ArrayList<>();
    for (int left = number(2, MOST_PARTS); left > 0; left--) {
      byte[] part = new byte[number(0, LONGEST_PART)];
      replies.readFully(part);
      parts.add(part);
    }
    return new Reply(
        new String(parts.get(0), StandardCharsets.UTF_8),
        new String(parts.get(1), StandardCharsets.UTF_8),
        parts.subList(2, parts.size()));
  }

  private int number(int least, int most) throws IOException {
    int number = Integer.reverseBytes(replies.readInt());
    if (number < least || number > most) {
      throw new IOException("the answer is damaged");
    }
    return number;
  }

  private void listen() {
    try (BufferedReader errors = process.errorReader(StandardCharsets.UTF_8)) {
      for (String line = errors.readLine(); line != null; line = errors.readLine()) {
        // A Python that cannot start names the cause first, and then dumps its state.
        if (!line.isBlank() && !lastWords.startsWith("Fatal Python error")) {
          // Without the indices of a C++ range error, equal deaths are counted together.
          lastWords = line.replaceAll(" \\(which is \\d+\\)", "").strip();
        }
      }
    } catch (IOException e) {
      // The process is gone, and its last words are those so far.
    }
  }
}
