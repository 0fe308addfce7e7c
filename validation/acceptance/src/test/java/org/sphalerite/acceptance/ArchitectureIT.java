package org.sphalerite.acceptance;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureIT {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .importPaths(
              Stream.of("formats", "generator", "validation", "cli")
                  .map(module -> Run.ROOT.resolve(module + "/target/classes"))
                  .toList());

  @Test
  void modulesDependOneWay() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("formats")
        .definedBy("org.sphalerite.formats..")
        .layer("generator")
        .definedBy("org.sphalerite.generator..")
        .layer("validation")
        .definedBy("org.sphalerite.validation..")
        .layer("cli")
        .definedBy("org.sphalerite.cli..")
        .whereLayer("formats")
        .mayNotAccessAnyLayer()
        .whereLayer("generator")
        .mayOnlyAccessLayers("formats")
        .whereLayer("validation")
        .mayOnlyAccessLayers("formats")
        .whereLayer("cli")
        .mayNotBeAccessedByAnyLayer()
        .check(CLASSES);
  }

  @Test
  void onlyTwoPackagesAndTheMainClassArePublic() {
    classes()
        .that()
        .arePublic()
        .and()
        .areTopLevelClasses()
        .and()
        .doNotHaveFullyQualifiedName("org.sphalerite.cli.Main")
        .should()
        .resideInAnyPackage("org.sphalerite.formats", "org.sphalerite.generator", "..internal..")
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
