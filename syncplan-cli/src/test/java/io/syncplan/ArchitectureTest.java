package io.syncplan;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.core.domain.JavaAccess.Predicates.targetOwner;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import io.syncplan.model.RotationSystem;
import io.syncplan.ops.Operation;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("io.syncplan");

  /** Each top-level package, with those that it may use. */
  private static final Map<String, List<String>> MAY_USE =
      Map.ofEntries(
          mayUse("model"),
          mayUse("pqtree"),
          mayUse("sat"),
          mayUse("spqr", "model"),
          mayUse("ops", "model", "spqr", "pqtree", "sat"),
          mayUse("reductions", "model", "spqr", "ops"),
          mayUse("formats", "model", "ops", "reductions"),
          mayUse("plugins", "ops", "reductions", "formats"),
          mayUse("drawing", "model", "spqr", "ops", "reductions", "formats"),
          mayUse("studies", "model", "spqr", "ops", "reductions", "formats", "plugins", "drawing"),
          mayUse("cli", "model", "ops", "reductions", "formats", "plugins", "drawing", "studies"));

  private static Map.Entry<String, List<String>> mayUse(String user, String... used) {
    return Map.entry(user, List.of(used));
  }

  private static String all(String name) {
    return "io.syncplan." + name + "..";
  }

  @Test
  void dependenciesPointOneWay() {
    MAY_USE.forEach(
        (user, allowed) ->
            noClasses()
                .that()
                .resideInAPackage(all(user))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                    MAY_USE.keySet().stream()
                        .filter(p -> !p.equals(user) && !allowed.contains(p))
                        .map(ArchitectureTest::all)
                        .toArray(String[]::new))
                .check(CLASSES));
  }

  @ParameterizedTest
  @ValueSource(strings = {"spqr", "pqtree", "sat", "ops", "reductions", "studies"})
  void aModuleKeepsItsInternalsToItself(String module) {
    noClasses()
        .that()
        // The solver runs the searches of spqr on its own arrays.
        .resideOutsideOfPackages(all(module), all(module.equals("spqr") ? "ops" : module))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(all(module + ".internal"))
        .check(CLASSES);
  }

  @Test
  void theCommandsUseOnlyThePublicApi() {
    noClasses()
        .that()
        .resideInAPackage(all("cli"))
        .should()
        .dependOnClassesThat(
            resideInAPackage("io.syncplan..internal..").and(resideOutsideOfPackages(all("cli"))))
        .check(CLASSES);
    noClasses()
        .that()
        .resideOutsideOfPackage(all("cli"))
        .should()
        .dependOnClassesThat()
        .resideInAPackage("picocli..")
        .check(CLASSES);
  }

  @Test
  void noTwoClassesHaveOneName() {
    // The released API has these within several classes, whose names tell them apart.
    var released = Set.of("Builder", "Kind", "End");
    Stream<String> names =
        CLASSES.stream().filter(type -> !type.isAnonymousClass()).map(JavaClass::getSimpleName);
    assertThat(
            names.filter(
                name -> !name.endsWith("-info") && !name.isEmpty() && !released.contains(name)))
        .doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @ValueSource(strings = {"spqr", "pqtree", "sat"})
  void aLeafModuleHasNoCycles(String module) {
    var files =
        new SliceAssignment() {
          @Override
          public SliceIdentifier getIdentifierOf(JavaClass type) {
            // A node and its edges show each other in the released API.
            String file =
                type.getName().replaceAll("\\$.*", "").replace("SkeletonEdge", "SpqrNode");
            return file.startsWith("io.syncplan." + module + ".")
                ? SliceIdentifier.of(file)
                : SliceIdentifier.ignore();
          }

          @Override
          public String getDescription() {
            return "the files of " + module;
          }
        };
    slices().assignedFrom(files).should().beFreeOfCycles().check(CLASSES);
  }

  /** Each room of the solver, with those that it may use. */
  @ParameterizedTest
  @CsvSource({
    "state,",
    "skeletons, state",
    "basecase, state skeletons",
    "trees, state skeletons",
    "rules, state trees",
    "view, state trees rules",
    "plugins, state trees rules view",
    "engine, state trees rules view plugins basecase",
    "scheduling,"
  })
  void theRoomsOfTheSolverAreUsedOneWay(String room, String allowed) {
    String[] rooms =
        Stream.of((room + " " + allowed).split(" "))
            .map(each -> all("ops.internal." + each))
            .toArray(String[]::new);
    noClasses()
        .that()
        .resideInAPackage(rooms[0])
        .should()
        .dependOnClassesThat(
            resideInAPackage(all("ops.internal")).and(resideOutsideOfPackages(rooms)))
        .check(CLASSES);
  }

  @Test
  void theEngineKnowsNoOperationByName() {
    noClasses()
        .that()
        .resideInAnyPackage(all("ops.internal.engine"), all("ops.internal.view"))
        .should()
        .accessFieldWhere(targetOwner(type(Operation.class)))
        .orShould()
        .dependOnClassesThat()
        .haveNameMatching(".*\\.rules\\.(?!Rewrite|Rulebook).*")
        .check(CLASSES);
  }

  @Test
  void theLowerModulesKnowNothingOfGuice() {
    noClasses()
        .that()
        .resideInAnyPackage(all("model"), all("spqr"), all("pqtree"), all("sat"))
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.google..")
        .check(CLASSES);
  }

  @Test
  void checkersShareNothingWithTheSolverOrTheReductions() {
    noClasses()
        .that()
        .haveNameMatching(".*Checker|.*\\.(Spheres|Euler)")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "io\\.syncplan\\.((ops|spqr|pqtree|sat)\\..*|.*(Router|Assembler|TreeGadgets|Hubs|CdTree|Reduction|UnionFind))")
        .check(CLASSES);
    noClasses()
        .that()
        .resideInAnyPackage(all("ops"), all("spqr"))
        .should()
        .callMethod(RotationSystem.class, "isPlanar")
        .orShould()
        .dependOnClassesThat()
        .haveSimpleName("Euler")
        .check(CLASSES);
  }

  @Test
  void theProofCheckerUsesNothingButTheInstanceAndTheSteps() {
    noClasses()
        .that()
        .resideInAPackage(all("reductions.internal.proof.checker"))
        .should()
        .dependOnClassesThat()
        .haveNameNotMatching(
            "(\\[+L)?(java\\..*|org\\.jspecify\\..*|\\[+I|.*\\.ImmutableIntArray"
                + "|io\\.syncplan\\.model\\.(Graph|Pipe|Cell|SyncPlanInstance)"
                + "|.*\\.proof\\.(ProofStep(\\$.*)?|checker\\..*))")
        .check(CLASSES);
  }

  @ParameterizedTest
  @ValueSource(strings = {"checker", "prover"})
  void checkerAndProverAreUsedOnlyByAProof(String part) {
    noClasses()
        .that()
        .resideOutsideOfPackage(all("reductions.internal.proof." + part))
        .and()
        .doNotHaveFullyQualifiedName("io.syncplan.reductions.Proof")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(all("reductions.internal.proof." + part))
        .check(CLASSES);
  }

  @Test
  void noProblemKnowsAnother() {
    slices()
        .matching("io.syncplan.reductions.(*)..")
        .should()
        .notDependOnEachOther()
        .ignoreDependency(alwaysTrue(), resideInAPackage("..internal.."))
        .ignoreDependency(alwaysTrue(), nameMatching(".*\\.PqTree(\\$.*)?"))
        .check(CLASSES);
  }

  @Test
  void thePublicApiMentionsNoInternalType() {
    Stream<JavaCodeUnit> api =
        CLASSES.stream()
            .filter(
                type ->
                    !type.getName().contains(".internal.")
                        && type.getModifiers().contains(JavaModifier.PUBLIC))
            .flatMap(type -> type.getCodeUnits().stream())
            .filter(unit -> unit.getModifiers().contains(JavaModifier.PUBLIC));

    assertThat(api)
        .noneMatch(
            unit ->
                unit.getAllInvolvedRawTypes().stream()
                    .anyMatch(type -> type.getName().contains(".internal.")));
  }
}
