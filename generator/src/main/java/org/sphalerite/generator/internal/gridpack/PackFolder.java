package org.sphalerite.generator.internal.gridpack;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.apache.commons.io.FileUtils;
import org.sphalerite.formats.UsageException;

/**
 * A gridpack before it is packed, in a temporary folder. Its script is the same in every pack, so
 * no text of a user's is ever run by a shell.
 */
public final class PackFolder implements Closeable {
  private static final String SCRIPT = "runcmsgrid.sh";
  private static final Pattern LEGAL =
      Pattern.compile("META-INF/(LICENSE|NOTICE|THIRD-PARTY)(\\.txt)?");

  /** The minor version on Enterprise Linux 7, for which CMSSW's Run 2 releases are built. */
  private static final int OLDEST_GLIBC = 17;

  private final Path scratch = Files.createTempDirectory("sphalerite-gridpack");
  private final Path root = scratch.resolve("pack");
  private final Thread onInterrupt = new Thread(this::deleteQuietly);
  private final List<Path> jars = new ArrayList<>();

  /** Makes the temporary folder, which an interrupt removes too. */
  public PackFolder() throws IOException {
    Runtime.getRuntime().addShutdownHook(onInterrupt);
  }

  public Path root() {
    return root;
  }

  /** Adds the script, the command's jar, and the licences that the jar holds. */
  public void addProgram(Path jar) throws IOException {
    put(Objects.requireNonNull(PackFolder.class.getResourceAsStream(SCRIPT)), SCRIPT);
    Files.setPosixFilePermissions(
        root.resolve(SCRIPT), PosixFilePermissions.fromString("rwx------"));
    put(Files.newInputStream(jar), "sphalerite.jar");
    try (JarFile file = new JarFile(jar.toFile())) {
      for (JarEntry entry : file.stream().toList()) {
        if (LEGAL.matcher(entry.getName()).matches()) {
          put(file.getInputStream(entry), entry.getName().replace("META-INF", "licenses"));
        }
      }
    } catch (ZipException e) {
      throw new UsageException(jar + " is not a jar: " + e.getMessage());
    }
  }

  /** Adds the run card, and the densities by their places in a folder of LHAPDF_DATA_PATH. */
  public void addModel(String card, Map<String, Path> densities) throws IOException {
    Files.writeString(root.resolve("run.card"), card);
    for (Map.Entry<String, Path> file : densities.entrySet()) {
      put(Files.newInputStream(file.getValue()), "densities/" + file.getKey());
    }
  }

  /** Adds a user's jar or folder of classes. A number before its name keeps the order. */
  public void addJar(Path jar) throws IOException {
    String name = String.valueOf(jar.getFileName()).replaceAll("[^\\w.-]", "_");
    String place = String.format(Locale.ROOT, "jars/%04d-%s", jars.size() + 1, name);
    boolean isFolder = Files.isDirectory(jar);
    try (Stream<Path> tree = Files.walk(jar, FileVisitOption.FOLLOW_LINKS)) {
      for (Path file : tree.filter(Files::isRegularFile).toList()) {
        put(Files.newInputStream(file), isFolder ? place + "/" + jar.relativize(file) : place);
      }
    }
    jars.add(root.resolve(place));
  }

  /** Adds a runtime for the jars that are in by now, and returns notes on what it needs. */
  public List<String> addRuntime(Path jdk) throws IOException {
    Path runtime = root.resolve("runtime");
    JavaRuntime.link(jdk, jars, runtime);
    int glibc = JavaRuntime.glibcMinor(runtime);
    // The runtime has started here, so it is for this processor.
    String system = System.getProperty("os.arch").replace("amd64", "x86-64") + " Linux";
    String needed = describe(glibc == 0 ? system : system + " with glibc 2." + glibc + " or newer");
    return glibc > OLDEST_GLIBC
        ? List.of(
            needed,
            "Enterprise Linux 7, 8 and 9 have glibc 2.17, 2.28 and 2.34. For nodes that are too"
                + " old, name a JDK that is built for many systems, such as Temurin, with --jdk")
        : List.of(needed);
  }

  /** Ends a pack that has no runtime, and returns a note on what it needs. */
  public List<String> addNoRuntime() throws IOException {
    return List.of(describe("Java 17 or newer, in JAVA_HOME or on the PATH"));
  }

  /** Runs the script as a job would, so that what is missing shows now and not on a node. */
  public void tryOut() throws IOException {
    ProcessBuilder job =
        new ProcessBuilder("/bin/sh", root.resolve(SCRIPT).toString(), "2", "1", "1");
    job.environment().put("JAVA_HOME", System.getProperty("java.home"));
    Finished run = Finished.run(job.directory(scratch.toFile()));
    // The script's own messages also tell when it had to pass over the pack's runtime.
    if (!run.succeeded() || run.output().startsWith(SCRIPT)) {
      throw new UsageException("the pack fails its trial run, and was not kept:\n" + run.output());
    }
  }

  @Override
  public void close() throws IOException {
    delete();
    try {
      Runtime.getRuntime().removeShutdownHook(onInterrupt);
    } catch (IllegalStateException exiting) {
      // The hook is already running.
    }
  }

  private String describe(String needs) throws IOException {
    String readme =
        """
        A gridpack of Sphalerite. ./runcmsgrid.sh EVENTS SEED CORES makes cmsgrid_final.lhe.
        A node needs %s.

        run.card        the settings, with any tables
        sphalerite.jar  the generator; licenses/THIRD-PARTY.txt lists what it bundles
        densities/      any parton densities that are not built in; their files name their authors
        jars/           any classes that the pack's maker added, under their own terms
        runtime/        if present, Java: its licences are in runtime/legal, its version in
                        runtime/release
        """;
    Files.writeString(root.resolve("README.txt"), readme.replace("%s", needs));
    return "a node needs " + needs;
  }

  private void put(InputStream content, String place) throws IOException {
    try (content) {
      Path file = root.resolve(place);
      Files.createDirectories(Objects.requireNonNull(file.getParent()));
      Files.copy(content, file);
    }
  }

  private synchronized void delete() throws IOException {
    FileUtils.deleteDirectory(scratch.toFile());
  }

  private void deleteQuietly() {
    try {
      delete();
    } catch (IOException | UncheckedIOException stillInUse) {
      // The process is ending, and the system clears its temporary folder in time.
    }
  }
}
