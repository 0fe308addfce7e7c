package org.sphalerite.integration;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.Architectures.LayeredArchitecture;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureIT {
  private static final List<String> MODULES =
      List.of("support", "formats", "generator", "validation", "shower", "study", "cli");

  private static final List<String> FOR_USERS =
      Stream.of("formats", "formats.tools", "generator", "validation", "shower", "study")
          .map(name -> "org.sphalerite." + name)
          .toList();

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .importPaths(
              MODULES.stream()
                  .map(module -> Run.ROOT.resolve(module + "/target/classes"))
                  .toList());

  @Test
  void modulesDependOneWay() {
    LayeredArchitecture layers = layeredArchitecture().consideringOnlyDependenciesInLayers();
    for (String module : MODULES) {
      layers.layer(module).definedBy(describe(module, type -> module(type).equals(module)));
    }
    layers
        .whereLayer("support")
        .mayNotAccessAnyLayer()
        .whereLayer("formats")
        .mayOnlyAccessLayers("support")
        .whereLayer("generator")
        .mayOnlyAccessLayers("formats", "support")
        .whereLayer("validation")
        .mayOnlyAccessLayers("formats", "support")
        .whereLayer("shower")
        .mayOnlyAccessLayers("formats", "support")
        .whereLayer("study")
        .mayOnlyBeAccessedByLayers("cli")
        .whereLayer("cli")
        .mayNotBeAccessedByAnyLayer()
        .check(CLASSES);
  }

  @Test
  void noModuleReachesIntoAnothersInternals() {
    Set<String> found = new TreeSet<>();
    for (JavaClass origin : CLASSES) {
      origin.getDirectDependenciesFromSelf().stream()
          .map(dependency -> dependency.getTargetClass().getBaseComponentType())
          .filter(target -> isInternal(target) && !module(target).equals(module(origin)))
          .forEach(target -> found.add(origin.getName() + " uses " + target.getName()));
    }
    assertThat(found).isEmpty();
  }

  /**
   * A users' package holds value types, which the machinery uses, and entry classes, which use the
   * machinery: Event and EventReader stand side by side. So the two kinds count as two packages. So
   * do the two modules' parts of org.sphalerite.formats, whose exceptions are in support.
   */
  @Test
  void packagesFormNoCycle() {
    Set<String> entries = new TreeSet<>();
    for (int known = -1; known < entries.size(); ) {
      known = entries.size();
      for (JavaClass type : CLASSES) {
        if (FOR_USERS.contains(type.getPackageName())
            && type.getDirectDependenciesFromSelf().stream()
                .map(dependency -> dependency.getTargetClass().getBaseComponentType())
                .filter(target -> module(target).equals(module(type)))
                .anyMatch(target -> isMachinery(target) || entries.contains(outermost(target)))) {
          entries.add(outermost(type));
        }
      }
    }
    SlicesRuleDefinition.slices()
        .assignedFrom(
            new SliceAssignment() {
              @Override
              public SliceIdentifier getIdentifierOf(JavaClass type) {
                return SliceIdentifier.of(
                    module(type),
                    type.getPackageName(),
                    entries.contains(outermost(type)) ? "entry" : "");
              }

              @Override
              public String getDescription() {
                return "packages";
              }
            })
        .should()
        .beFreeOfCycles()
        .check(CLASSES);
  }

  @Test
  void everyPackageSaysWhatItIsForAndNoClassNameComesTwice() throws IOException {
    List<Path> sources = new ArrayList<>();
    for (String module : MODULES) {
      try (Stream<Path> files = Files.walk(Run.ROOT.resolve(module + "/src/main/java"))) {
        files.filter(file -> file.toString().endsWith(".java")).forEach(sources::add);
      }
    }
    assertThat(
            sources.stream()
                .filter(
                    file ->
                        !file.getParent().endsWith("support/src/main/java/org/sphalerite/formats"))
                .map(file -> file.resolveSibling("package-info.java"))
                .collect(Collectors.toSet()))
        .allSatisfy(info -> assertThat(info).content().startsWith("/**"));
    assertThat(
            sources.stream()
                .map(file -> file.getFileName().toString())
                .filter(name -> !name.equals("package-info.java")))
        .doesNotHaveDuplicates();
  }

  private static boolean isInternal(JavaClass type) {
    return type.getName().matches("org\\.sphalerite\\.\\w+\\.internal\\..*");
  }

  /** Value types may hold an Extras and use the compression, as neither knows of them. */
  private static boolean isMachinery(JavaClass type) {
    return !FOR_USERS.contains(type.getPackageName())
        && !type.getPackageName().equals("org.sphalerite.formats.compression")
        && !outermost(type).equals("org.sphalerite.formats.internal.Extras");
  }

  /** Returns the module that a class was compiled in, or an empty text for a library's class. */
  private static String module(JavaClass type) {
    String place = type.getSource().map(source -> source.getUri().getPath()).orElse("");
    return MODULES.stream()
        .filter(module -> place.contains("/" + module + "/target/classes/"))
        .findFirst()
        .orElse("");
  }

  private static String outermost(JavaClass type) {
    return type.getName().replaceFirst("\\$.*", "");
  }

  @Test
  void onlyTheNamedPackagesAndTheMainClassArePublic() {
    classes()
        .that()
        .arePublic()
        .and()
        .areTopLevelClasses()
        .and()
        .doNotHaveFullyQualifiedName("org.sphalerite.cli.Main")
        .and()
        .resideOutsideOfPackages(FOR_USERS.toArray(String[]::new))
        .should()
        .resideInAnyPackage(
            "org.sphalerite.formats.compression",
            "org.sphalerite.formats.exchange",
            "org.sphalerite.formats.provenance",
            "org.sphalerite.formats.weights",
            "org.sphalerite.validation.exchange",
            "org.sphalerite.support..",
            "..internal..")
        .check(CLASSES);
  }

  @Test
  void thePhysicsSeesNoSetting() {
    noClasses()
        .that()
        .resideInAnyPackage(
            Stream.of("model", "rate", "content", "phasespace", "record", "pdf")
                .map(name -> "org.sphalerite.generator.internal." + name)
                .toArray(String[]::new))
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.sphalerite.generator.internal.settings")
        .check(CLASSES);
  }

  /** The digits of these functions of Math differ between machines, and so would the events. */
  @Test
  void theGeneratorUsesOnlyReproducibleFunctions() {
    for (String name :
        List.of(
            "exp", "expm1", "log", "log10", "log1p", "cbrt", "sin", "cos", "tan", "sinh", "cosh",
            "tanh")) {
      noClasses()
          .that()
          .resideInAPackage("org.sphalerite.generator..")
          .should()
          .callMethod(Math.class, name, double.class)
          .check(CLASSES);
    }
    noClasses()
        .that()
        .resideInAPackage("org.sphalerite.generator..")
        .should()
        .callMethod(Math.class, "pow", double.class, double.class)
        .check(CLASSES);
  }
}
