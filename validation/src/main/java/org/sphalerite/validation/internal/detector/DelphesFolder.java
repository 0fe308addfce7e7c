package org.sphalerite.validation.internal.detector;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.io.FileUtils;

/** A temporary folder and the programs that run in it. None of it outlives the JVM. */
final class DelphesFolder implements Closeable {
  private final Path root = Files.createTempDirectory("sphalerite-delphes").toAbsolutePath();
  private final Thread onInterrupt = new Thread(this::removeQuietly, "sphalerite-delphes");
  private final Set<Process> running = new HashSet<>();
  private boolean removed;

  DelphesFolder() throws IOException {
    Runtime.getRuntime().addShutdownHook(onInterrupt);
  }

  Path file(String name) {
    return root.resolve(name);
  }

  synchronized OutputStream create(String name) throws IOException {
    requireOpen();
    return Files.newOutputStream(file(name));
  }

  /** Runs a command to its end, and returns its status. All that it prints goes to a file. */
  int run(List<String> command, String log) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(root.toFile())
            .redirectErrorStream(true)
            .redirectOutput(file(log).toFile());
    // ROOT takes settings from a .rootrc in the folder that it runs in, and in the home folder.
    builder.environment().put("ROOTENV_NO_HOME", "1");
    Process process = start(builder);
    try {
      process.getOutputStream().close();
      int status = process.waitFor();
      ended(process);
      return status;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the run was interrupted");
    }
  }

  private synchronized Process start(ProcessBuilder builder) throws IOException {
    requireOpen();
    Process process = builder.start();
    running.add(process);
    return process;
  }

  private synchronized void ended(Process process) throws IOException {
    running.remove(process);
    requireOpen();
  }

  private void requireOpen() throws InterruptedIOException {
    if (removed) {
      throw new InterruptedIOException("the run was interrupted");
    }
  }

  private synchronized void remove() throws IOException {
    removed = true;
    running.forEach(Process::destroyForcibly);
    running.forEach(process -> process.onExit().join());
    FileUtils.deleteDirectory(root.toFile());
  }

  private void removeQuietly() {
    try {
      remove();
    } catch (IOException stillInUse) {
      // The process is ending, and the system clears its temporary folder in time.
    }
  }

  @Override
  public void close() throws IOException {
    remove();
    try {
      Runtime.getRuntime().removeShutdownHook(onInterrupt);
    } catch (IllegalStateException ending) {
      // The hook is running, and finds nothing left to do.
    }
  }
}
