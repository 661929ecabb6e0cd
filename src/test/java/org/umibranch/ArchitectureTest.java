package org.umibranch;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.Architectures.LayeredArchitecture;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.umibranch.input.ReadSettings;
import org.umibranch.input.ReadStructure;
import org.umibranch.input.RecordReader;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.umibranch");

  /** What each package may use; only {@code cli} may use all, and none may use it. */
  private static final Map<String, List<String>> USES =
      Map.ofEntries(
          Map.entry(
              "step",
              List.of(
                  "decide",
                  "text",
                  "input",
                  "family",
                  "estimate",
                  "verdict",
                  "molecules",
                  "fit",
                  "run",
                  "variants",
                  "report",
                  "model",
                  "files")),
          Map.entry(
              "step.plate",
              List.of(
                  "step",
                  "sheet",
                  "options",
                  "input",
                  "family",
                  "fit",
                  "run",
                  "report",
                  "files",
                  "text",
                  "variants")),
          Map.entry(
              "decide",
              List.of("plan", "run", "verdict", "molecules", "fit", "model", "files", "text")),
          Map.entry("sheet", List.of("options", "input", "files", "text")),
          Map.entry("options", List.of("step", "input", "fit", "family", "model")),
          Map.entry("input", List.of("checks", "family", "files", "text")),
          Map.entry("estimate", List.of("fit", "family", "model")),
          Map.entry(
              "verdict",
              List.of("checks", "molecules", "estimate", "fit", "family", "model", "text")),
          Map.entry("molecules", List.of("estimate", "fit", "family", "model")),
          Map.entry(
              "plan",
              List.of("molecules", "estimate", "verdict", "run", "fit", "model", "files", "text")),
          Map.entry(
              "run", List.of("input", "molecules", "fit", "family", "model", "files", "text")),
          Map.entry(
              "report",
              List.of(
                  "decide",
                  "run",
                  "plan",
                  "variants",
                  "molecules",
                  "fit",
                  "family",
                  "model",
                  "files",
                  "text")),
          Map.entry(
              "variants",
              List.of("run", "input", "molecules", "fit", "family", "model", "files", "text")),
          Map.entry("fit", List.of("family", "model")),
          Map.entry("simulate", List.of("family", "model", "files")),
          Map.entry("text", List.of("fit")),
          Map.entry("family", List.of()),
          Map.entry("model", List.of()),
          Map.entry("files", List.of()),
          Map.entry("checks", List.of("fit", "family", "text")));

  /** These use no other package, and any may use them. */
  private static final List<String> SHARED = List.of("constants", "parallel");

  @Test
  void dataMovesDownThePackagesAndNeverBack() {
    LayeredArchitecture layers =
        layeredArchitecture()
            .consideringOnlyDependenciesInLayers()
            .ensureAllClassesAreContainedInArchitecture()
            .layer("cli")
            .definedBy("org.umibranch.cli..");
    for (String name : USES.keySet()) {
      layers =
          layers.layer(name).definedBy("org.umibranch." + name + (name.equals("step") ? "" : ".."));
    }
    for (String name : SHARED) {
      layers = layers.layer(name).definedBy("org.umibranch." + name + "..");
      layers = layers.whereLayer(name).mayNotAccessAnyLayer();
    }
    for (Map.Entry<String, List<String>> uses : USES.entrySet()) {
      layers =
          layers
              .whereLayer(uses.getKey())
              .mayOnlyAccessLayers(
                  Stream.concat(uses.getValue().stream(), SHARED.stream()).toArray(String[]::new));
    }
    layers.check(CLASSES);
  }

  @Test
  void thePackagesThatOnlyDecideKeepNoShareOrRatioOfTheirOwn() {
    noFields()
        .that()
        .areStatic()
        .and()
        .haveRawType(double.class)
        .should()
        .beDeclaredInClassesThat()
        .resideInAnyPackage("..checks..", "..verdict..", "..decide..", "..input.targets..")
        .because("such numbers belong in org.umibranch.constants, which the manual lists")
        .check(CLASSES);
  }

  @Test
  void noPackagesFormACycleAtAnyDepth() {
    // The settings are API, and so must stay beside the classes that start the readers.
    slices()
        .matching("org.umibranch.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(
            resideInAPackage("org.umibranch.input.*"),
            belongToAnyOf(ReadSettings.class, ReadStructure.class, RecordReader.class))
        .check(CLASSES);
  }
}
