package org.tandemnlp.cli.internal;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the code to docs/architecture.md, whose tables it reads. */
class ArchitectureTest {
  private static final Path HOME = Path.of(System.getProperty("tandem.home"));
  private static final String LEARNER = "org.tandemnlp.learning.internal.";
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.tandemnlp");

  /** The rows of the table under a heading, each as its cells. */
  private static List<String[]> table(String heading) throws IOException {
    return Files.readAllLines(HOME.resolve("docs/architecture.md")).stream()
        .dropWhile(line -> !line.equals(heading))
        .dropWhile(line -> !line.startsWith("| `"))
        .takeWhile(line -> line.startsWith("| `"))
        .map(line -> line.substring(1).split("\\|", -1))
        .toList();
  }

  private static List<String> quoted(String cell) {
    return Pattern.compile("`([^`]+)`").matcher(cell).results().map(r -> r.group(1)).toList();
  }

  /** Sources are read, since Spark's module and the benchmarks are on nobody's class path. */
  @Test
  void eachModuleImportsJustWhatItsRowSays() throws IOException {
    Map<String, Set<String>> documented = new TreeMap<>();
    for (String[] row : table("## Modules")) {
      quoted(row[0]).forEach(folder -> documented.put(folder, new TreeSet<>(quoted(row[2]))));
    }
    Map<String, Set<String>> found = new TreeMap<>();
    try (Stream<Path> top = Files.list(HOME);
        Stream<Path> modules = Files.list(HOME.resolve("modules"))) {
      for (Path folder : Stream.concat(top, modules).toList()) {
        if (Files.exists(folder.resolve("pom.xml"))) {
          found.put(HOME.relativize(folder).toString().replace('\\', '/'), importsOf(folder));
        }
      }
    }
    documented.keySet().removeAll(List.of("descriptors", "packaging"));
    assertThat(found).isEqualTo(documented);
  }

  private static Set<String> importsOf(Path module) throws IOException {
    Pattern imported = Pattern.compile("(?m)^import (?:static )?org\\.tandemnlp\\.(\\w+)");
    Set<String> modules = new TreeSet<>();
    try (Stream<Path> files = Files.walk(module.resolve("src/main"))) {
      for (Path file : files.filter(one -> one.toString().endsWith(".java")).toList()) {
        imported
            .matcher(Files.readString(file))
            .results()
            .forEach(name -> modules.add(moduleOf(name.group(1))));
      }
    }
    modules.remove(module.getFileName().toString());
    return modules;
  }

  /** The classes at the top, such as {@code Tandem}, belong to the pipelines. */
  private static String moduleOf(String name) {
    return name.equals("type")
        ? "typesystem"
        : Character.isUpperCase(name.charAt(0)) ? "pipelines" : name;
  }

  @Test
  void aModuleImportsOnlyThoseBelowIt() throws IOException {
    Set<String> above = new TreeSet<>();
    for (String[] row : table("## Modules")) {
      quoted(row[0]).forEach(folder -> above.add(folder.replace("modules/", "")));
      assertThat(quoted(row[2])).as(row[0]).noneMatch(above::contains);
    }
    assertThat(above).contains("cli", "io");
  }

  @Test
  void theLearnersPackagesUseOnlyThoseBeforeThem() throws IOException {
    List<String> order =
        table("## The learner's packages").stream()
            .map(row -> LEARNER + quoted(row[0]).get(0))
            .toList();
    List<JavaClass> learner =
        CLASSES.stream().filter(type -> type.getPackageName().startsWith(LEARNER)).toList();
    assertThat(learner.stream().map(JavaClass::getPackageName).distinct())
        .containsExactlyInAnyOrderElementsOf(order);
    assertThat(
            learner.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(
                    use ->
                        order.indexOf(use.getTargetClass().getPackageName())
                            > order.indexOf(use.getOriginClass().getPackageName()))
                .map(Dependency::getDescription))
        .isEmpty();
  }

  /**
   * Two public packages count as one with their internal ones: {@code Tandem} runs what makes its
   * result types, and the annotators lean on what replays them from a model.
   */
  @Test
  void noPackagesFormACycle() {
    Map<String, String> together =
        Map.of(
            "org.tandemnlp", "org.tandemnlp.pipelines.internal",
            "org.tandemnlp.annotators", "org.tandemnlp.annotators.internal");
    slices()
        .assignedFrom(
            new SliceAssignment() {
              @Override
              public SliceIdentifier getIdentifierOf(JavaClass type) {
                String name = type.getPackageName();
                return name.startsWith("org.tandemnlp")
                    ? SliceIdentifier.of(together.getOrDefault(name, name))
                    : SliceIdentifier.ignore();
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
