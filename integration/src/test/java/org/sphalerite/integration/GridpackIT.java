package org.sphalerite.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sphalerite.formats.UsageException;
import org.sphalerite.generator.Gridpack;
import org.sphalerite.generator.PartonCrossSection;
import org.sphalerite.generator.Settings;
import org.xml.sax.SAXException;

/** Gridpacks, run as CMSSW runs them: unpacked with tar -xaf, then by ./runcmsgrid.sh. */
class GridpackIT {
  private static final String JAVA_HOME = System.getProperty("java.home");
  private static final String RESULT = "cmsgrid_final.lhe";

  /** A node with no program at all on its PATH, and with settings for a Java of its own. */
  private static final Map<String, String> BARE_NODE =
      Map.of(
          "PATH", "/nonexistent",
          "JAVA_HOME", "/nonexistent",
          "JAVA_OPTS", "-Xnonsense",
          "JAVA_TOOL_OPTIONS", "-XX:+UseG1GC",
          "JDK_JAVA_OPTIONS", "-XX:+UseParallelGC",
          "_JAVA_OPTIONS", "-XX:+UseG1GC",
          "LHAPDF_DATA_PATH", "/nonexistent",
          "LC_ALL", "C");

  @TempDir Path folder;

  @Test
  void aPackNeedsNothingButItself() throws IOException, SAXException {
    Path work = Files.createDirectory(folder.resolve("work"));
    MadeUpSet.in(work.resolve("sets"));
    Files.writeString(work.resolve("bosons.txt"), "0 1\n2 1\n");
    Files.writeString(
        work.resolve("run.card"),
        """
        preset = lhc
        pdf = sets/Mine
        pdf-weights = members
        weight-names = madgraph
        bosons = table:bosons.txt
        sigma-shape = class:Model
        seed = 1
        events = 1000
        shard = 1/3
        """);
    List<Object> model = List.of("--card", "run.card", "--jar", modelJar(work), "--jar", "lib");
    Path pack = folder.resolve("pack.tar.gz");
    Run made = Run.sphalerite(work, "gridpack", model, "--compression-level", 1, "-o", pack);
    assertThat(made.succeeded().err()).contains("no seed", "Linux with glibc 2.");
    List<Object> job = List.of("-n", 7, "--seed", 4294967295L, "--shard", "0/1");
    Run.sphalerite(work, "generate", model, job, "-o", "../direct.lhe").succeeded();
    Files.move(work, folder.resolve("gone"));

    Path node = unpack(pack, "a node's $folder");
    Run.with(BARE_NODE, node, "./runcmsgrid.sh", 7, 4294967295L, 2, "false", "el8").succeeded();
    assertThat(node.resolve(RESULT)).hasSameBinaryContentAs(folder.resolve("direct.lhe"));
    CmsswRules cmssw = new CmsswRules(node.resolve(RESULT));
    assertThat(cmssw.events()).isEqualTo(7);
    assertThat(cmssw.scales()).hasSize(9);
    assertThat(cmssw.densities()).hasSize(2);

    Run.with(BARE_NODE, node, "./runcmsgrid.sh", 7, 4294967294L, 1).succeeded();
    assertThat(partons(node.resolve(RESULT)))
        .hasSize(7)
        .doesNotContainAnyElementsOf(partons(folder.resolve("direct.lhe")));
    assertThat(node.resolve("licenses/THIRD-PARTY.txt")).content().contains("JLine");
    assertThat(node.resolve("licenses/NOTICE.txt")).content().contains("Apache Commons Compress");
    assertThat(node.resolve("runtime/legal/java.base/ASSEMBLY_EXCEPTION")).isNotEmptyFile();

    // A runtime that does not start, as on a node whose glibc is too old.
    Files.writeString(node.resolve("runtime/bin/java"), "#!/bin/sh\necho no GLIBC; exit 1\n");
    Run failed = Run.with(BARE_NODE, node, "./runcmsgrid.sh", 1, 1, 1);
    assertThat(failed.status()).isOne();
    assertThat(failed.err()).contains("no Java 17", "no GLIBC");
  }

  @Test
  void aPackWithoutRuntimeIsReproducibleAndTakesTheNodesJava() throws IOException, SAXException {
    for (int threads = 1; threads <= 2; threads++) {
      Settings example = Settings.builder().card(Run.ROOT.resolve("examples/cms/run.card")).build();
      Gridpack.of(example, Run.JAR)
          .withoutRuntime()
          .withCompressionLevel(1)
          .withThreads(threads)
          .writeTo(folder.resolve(threads + ".tar.gz"));
    }
    assertThat(folder.resolve("1.tar.gz")).hasSameBinaryContentAs(folder.resolve("2.tar.gz"));

    Path node = unpack(folder.resolve("1.tar.gz"), "node");
    assertThat(node.resolve("runtime")).doesNotExist();
    assertThat(Run.with(BARE_NODE, node, "./runcmsgrid.sh", 1, 1, 1).err()).contains("no Java 17");
    Run badSeed = Run.of(node, "./runcmsgrid.sh", 1, "-1", 1);
    assertThat(badSeed.status()).isEqualTo(2);
    assertThat(badSeed.err()).contains("whole numbers");
    assertThat(node.resolve(RESULT)).doesNotExist();
    Map<String, String> withJava = Map.of("PATH", "/nonexistent", "JAVA_HOME", JAVA_HOME);
    Run.with(withJava, folder, node.resolve("runcmsgrid.sh"), 3, 0, 1).succeeded();
    assertThat(new CmsswRules(folder.resolve(RESULT)).events()).isEqualTo(3);
  }

  @Test
  void whatCannotWorkIsRefusedWithTheWayOutAndLeavesNoFile() throws IOException {
    Path file = folder.resolve("pack.tar.xz");
    Gridpack pack = Gridpack.of(Settings.builder().preset("lhc").build(), Run.JAR);
    assertThatThrownBy(() -> pack.writeTo(folder.resolve("pack.zip")))
        .hasMessageContaining(".tar.xz or .tar.gz");
    assertThatThrownBy(() -> pack.withJdk(folder).writeTo(file))
        .isInstanceOf(UsageException.class)
        .hasMessageContainingAll("no bin/jlink", "--jdk", "--no-runtime");

    Path jlink = Files.createDirectory(folder.resolve("bin")).resolve("jlink");
    Files.writeString(jlink, "#!/bin/sh\necho Module java.base not found; exit 1\n");
    Files.setPosixFilePermissions(jlink, PosixFilePermissions.fromString("rwx------"));
    assertThatThrownBy(() -> pack.withJdk(folder).writeTo(file))
        .hasMessageContainingAll("java.base not found", "jmods", "--no-runtime");

    Settings inNoJar = Settings.builder().preset("lhc").crossSection(energy -> 1).build();
    assertThatThrownBy(() -> Gridpack.of(inNoJar, Run.JAR).withoutRuntime().writeTo(file))
        .hasMessageContaining("trial run");
    assertThat(file).doesNotExist();
  }

  /** Makes a jar whose model needs a further module of Java, and the classes in the folder lib. */
  private static Path modelJar(Path work) throws IOException {
    Files.writeString(
        work.resolve("Model.java"),
        "public class Model implements "
            + PartonCrossSection.class.getName()
            + " { public double at(double energy) { return Helper.one(); } }"
            + " class Helper { static double one() { return new java.rmi.server.ObjID(1).hashCode(); } }");
    Path classes = work.resolve("lib");
    tool("javac", "--release", 17, "-cp", Run.JAR, "-d", classes, work.resolve("Model.java"));
    Path jar = work.resolve("my $(model).jar");
    tool("jar", "cf", jar, "-C", classes, "Model.class");
    Files.delete(classes.resolve("Model.class"));
    return jar;
  }

  private static void tool(String name, Object... arguments) {
    String[] words = Stream.of(arguments).map(Object::toString).toArray(String[]::new);
    assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, words))
        .isZero();
  }

  private Path unpack(Path pack, String name) throws IOException {
    Path node = Files.createDirectory(folder.resolve(name));
    assertThat(Run.of(node, "tar", "-xaf", pack).succeeded().err()).isEmpty();
    return node;
  }

  private static List<String> partons(Path lhe) throws IOException {
    return Files.readAllLines(lhe).stream().filter(line -> line.startsWith("#pdf")).toList();
  }
}
