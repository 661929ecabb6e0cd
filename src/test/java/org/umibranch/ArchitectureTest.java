package org.umibranch;

import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.Architectures.LayeredArchitecture;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  @Test
  void dataMovesDownThePackagesAndNeverBack() {
    LayeredArchitecture layers =
        layeredArchitecture().consideringOnlyDependenciesInLayers().withOptionalLayers(true);
    for (String name :
        List.of("cli", "step", "input", "family", "fit", "report", "model", "simulate", "files")) {
      layers = layers.layer(name).definedBy("org.umibranch." + name + "..");
    }
    layers
        .whereLayer("cli")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("step")
        .mayOnlyAccessLayers("input", "family", "fit", "report", "model", "files")
        .whereLayer("input")
        .mayOnlyAccessLayers("family", "files")
        .whereLayer("fit")
        .mayOnlyAccessLayers("family", "model")
        .whereLayer("report")
        .mayOnlyAccessLayers("fit", "family", "model", "files")
        .whereLayer("simulate")
        .mayOnlyAccessLayers("family", "model", "files")
        .whereLayer("family")
        .mayNotAccessAnyLayer()
        .whereLayer("model")
        .mayNotAccessAnyLayer()
        .whereLayer("files")
        .mayNotAccessAnyLayer()
        .check(
            new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages("org.umibranch"));
  }
}
