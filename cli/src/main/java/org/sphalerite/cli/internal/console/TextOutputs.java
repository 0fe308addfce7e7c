package org.sphalerite.cli.internal.console;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.sphalerite.formats.UsageException;
import org.sphalerite.formats.compression.Compression;
import org.sphalerite.support.io.OutputFile;
import org.sphalerite.support.work.Workers;

/**
 * The tables and pages that a command writes. Files get their names together, once all are whole. A
 * name that ends in .gz is compressed, and "-" is standard output.
 */
public final class TextOutputs implements Closeable {
  public static final String STANDARD_OUTPUT = "-";

  private final Streams streams;
  private final boolean force;
  private final Workers workers;
  private final List<OutputFile> files = new ArrayList<>();
  private final List<OutputStream> compressors = new ArrayList<>();

  /** Throws a {@link UsageException} for whatever is known to be wrong before any work. */
  public TextOutputs(
      Streams streams, List<String> outputs, List<String> inputs, boolean force, int threads) {
    this.streams = streams;
    this.force = force;
    workers = new Workers(Workers.checked(threads));

    if (Collections.frequency(outputs, STANDARD_OUTPUT) > 1) {
      throw new UsageException(STANDARD_OUTPUT + " is named as an output twice");
    }
    OutputFile.check(paths(outputs), paths(inputs), force);
  }

  private static List<Path> paths(List<String> names) {
    return names.stream().filter(name -> !name.equals("-")).map(Inputs::path).toList();
  }

  /** Tells whether a name goes to a stream or a device, and so need not give a format. */
  public static boolean isStream(String name) {
    return name.equals(STANDARD_OUTPUT) || OutputFile.isDevice(Inputs.path(name));
  }

  /** Returns a stream with no buffer. */
  public OutputStream open(String name) throws IOException {
    OutputStream stream = streams.out();
    if (!name.equals(STANDARD_OUTPUT)) {
      OutputFile file = OutputFile.create(Inputs.path(name), force);
      files.add(file);
      stream = file.stream();
    }
    if (TextType.isCompressed(name)) {
      stream = Compression.GZIP.compress(stream, 0, workers, Workers.memory() / 8);
      compressors.add(stream);
    }
    return stream;
  }

  public void write(String name, String text) throws IOException {
    OutputStream stream = open(name);
    stream.write(text.getBytes(StandardCharsets.UTF_8));
    stream.flush();
  }

  public void commit() throws IOException {
    for (OutputStream compressor : compressors) {
      compressor.close();
    }
    OutputFile.commitAll(files);
  }

  /** Discards the files, unless they were committed. */
  @Override
  public void close() throws IOException {
    workers.close();
    OutputFile.closeAll(files);
  }
}
