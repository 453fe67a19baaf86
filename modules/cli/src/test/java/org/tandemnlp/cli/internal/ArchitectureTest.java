package org.tandemnlp.cli.internal;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.tandemnlp");

  @Test
  void importsRunOneWay() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("cli")
        .definedBy("org.tandemnlp.cli..")
        .layer("workbench")
        .definedBy("org.tandemnlp.workbench..")
        .layer("pipelines")
        .definedBy("org.tandemnlp", "org.tandemnlp.pipelines..")
        .layer("transfer")
        .definedBy("org.tandemnlp.transfer..")
        .layer("unl")
        .definedBy("org.tandemnlp.unl..")
        .layer("annotators")
        .definedBy("org.tandemnlp.annotators..")
        .layer("learning")
        .definedBy("org.tandemnlp.learning..")
        .layer("chart")
        .definedBy("org.tandemnlp.chart..")
        .layer("mrl")
        .definedBy("org.tandemnlp.mrl..")
        .layer("io")
        .definedBy("org.tandemnlp.io..")
        .whereLayer("cli")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("workbench")
        .mayOnlyBeAccessedByLayers("cli")
        .whereLayer("pipelines")
        .mayOnlyBeAccessedByLayers("cli", "workbench")
        .whereLayer("transfer")
        .mayOnlyBeAccessedByLayers("cli")
        .whereLayer("unl")
        .mayOnlyBeAccessedByLayers("cli")
        .whereLayer("annotators")
        .mayOnlyBeAccessedByLayers("cli", "workbench", "pipelines", "transfer", "unl")
        .whereLayer("learning")
        .mayOnlyBeAccessedByLayers("cli", "workbench", "pipelines", "annotators")
        .whereLayer("chart")
        .mayOnlyBeAccessedByLayers("learning", "transfer")
        .whereLayer("mrl")
        .mayOnlyBeAccessedByLayers("cli", "workbench", "pipelines", "annotators", "learning")
        .check(CLASSES);
  }

  @Test
  void onlyTheCommandLineKnowsOfSyntax() {
    noClasses()
        .that()
        .resideOutsideOfPackages("..tandemnlp.syntax..", "..cli..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..tandemnlp.syntax..")
        .check(CLASSES);
  }

  @Test
  void theLibrariesKnowNothingOfUima() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "..tandemnlp.io..", "..chart..", "..mrl..", "..learning..", "..syntax.internal..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.uima..", "..dkpro..", "org.tandemnlp.type..")
        .check(CLASSES);
  }

  @Test
  void onlyTheServerNeedsItsLibraries() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..workbench.internal.server")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("io.javalin..", "org.eclipse.jetty..", "jakarta.servlet..")
        .check(CLASSES);
  }

  @Test
  void onlyAnnotatorsLearnAndDecode() {
    noClasses()
        .that()
        .resideOutsideOfPackages("..annotators..", "..learning..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("org\\.tandemnlp\\.learning\\..*\\.(Learner|RelativeFrequency|Decoder)")
        .check(CLASSES);
  }
}
