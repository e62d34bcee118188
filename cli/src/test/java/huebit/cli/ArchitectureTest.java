package huebit.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.ArchRule;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final Pattern TEST_CODE =
      Pattern.compile(".*(/test-classes/|/huebit/testkit/|/target/[^/]+/test/).*");

  static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(location -> !location.matches(TEST_CODE))
          .importPackages("huebit");

  private static final String[] STAGES = {
    "huebit.model.sixhue..", "huebit.model.matrix..", "huebit.model.curve..", "huebit.model.lut.."
  };

  private static ArchRule usesOnly(String module, String allowed) {
    String[] packages =
        Arrays.stream((module + " " + allowed).strip().split(" ", -1))
            .map(name -> "huebit." + name + "..")
            .toArray(String[]::new);
    return noClasses()
        .that()
        .resideInAPackage(packages[0])
        .should()
        .dependOnClassesThat(
            com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage("huebit..")
                .and(
                    com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages(
                        packages)));
  }

  @ParameterizedTest
  @CsvSource({
    "io,          ''",
    "fixedpoint,  ''",
    "colorimetry, io",
    "model,       io fixedpoint colorimetry",
    "vectors,     io fixedpoint colorimetry model",
    "rtl,         io fixedpoint colorimetry model vectors",
    "explore,     io fixedpoint colorimetry model vectors rtl",
    "calibration, io fixedpoint colorimetry model"
  })
  void aModuleUsesOnlyThoseBelowIt(String module, String allowed) {
    usesOnly(module, allowed).check(PRODUCT);
  }

  @Test
  void theRuleCatchesAUseThatIsNotAllowed() {
    assertThatThrownBy(() -> usesOnly("model", "io colorimetry").check(PRODUCT))
        .hasMessageContaining("huebit.fixedpoint");
  }

  @Test
  void backEndsKnowNoCircuit() {
    noClasses()
        .that()
        .resideInAnyPackage("huebit.rtl..", "huebit.explore.cost..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(STAGES)
        .check(PRODUCT);
  }

  @Test
  void referencesKnowNoGraph() {
    noClasses()
        .that()
        .implement("huebit.model.stage.Reference")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "huebit.fixedpoint.graph..", "huebit.fixedpoint.sim..", "huebit.fixedpoint.memory..")
        .check(PRODUCT);
  }

  @Test
  void onlyCommandsParseArguments() {
    classes()
        .that()
        .resideOutsideOfPackage("huebit.cli..")
        .should()
        .onlyDependOnClassesThat()
        .resideOutsideOfPackage("picocli..")
        .check(PRODUCT);
  }
}
