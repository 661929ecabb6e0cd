package org.umibranch;

import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.Architectures.LayeredArchitecture;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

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
                  "input",
                  "family",
                  "estimate",
                  "verdict",
                  "molecules",
                  "fit",
                  "run",
                  "report",
                  "model",
                  "files")),
          Map.entry("sheet", List.of("input", "files")),
          Map.entry("input", List.of("family", "files", "text")),
          Map.entry("estimate", List.of("fit", "family", "model")),
          Map.entry("verdict", List.of("molecules", "estimate", "fit", "family", "model", "text")),
          Map.entry("molecules", List.of("estimate", "fit", "family", "model")),
          Map.entry("plan", List.of("molecules", "estimate", "verdict", "fit", "model", "text")),
          Map.entry("run", List.of("fit", "family", "model", "files", "text")),
          Map.entry(
              "report",
              List.of("run", "plan", "molecules", "fit", "family", "model", "files", "text")),
          Map.entry("fit", List.of("family", "model")),
          Map.entry("simulate", List.of("family", "model", "files")),
          Map.entry("text", List.of("fit")),
          Map.entry("family", List.of()),
          Map.entry("model", List.of()),
          Map.entry("files", List.of()));

  @Test
  void dataMovesDownThePackagesAndNeverBack() {
    LayeredArchitecture layers =
        layeredArchitecture()
            .consideringOnlyDependenciesInLayers()
            .ensureAllClassesAreContainedInArchitecture()
            .layer("cli")
            .definedBy("org.umibranch.cli..");
    for (String name : USES.keySet()) {
      layers = layers.layer(name).definedBy("org.umibranch." + name + "..");
    }
    for (Map.Entry<String, List<String>> uses : USES.entrySet()) {
      layers =
          uses.getValue().isEmpty()
              ? layers.whereLayer(uses.getKey()).mayNotAccessAnyLayer()
              : layers
                  .whereLayer(uses.getKey())
                  .mayOnlyAccessLayers(uses.getValue().toArray(String[]::new));
    }
    layers.check(CLASSES);
  }

  @Test
  void noPackagesFormACycleAtAnyDepth() {
    slices().matching("org.umibranch.(**)").should().beFreeOfCycles().check(CLASSES);
  }
}
