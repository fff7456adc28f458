package org.antinode;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Imports run one way, and the core stays pure. */
class ArchitectureTest {
    private static final JavaClasses CORE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.antinode");

    private static final Map<String, List<String>> MAY_IMPORT = Map.ofEntries(
            Map.entry("input", List.of()),
            Map.entry("numeric", List.of()),
            Map.entry("units", List.of("input")),
            Map.entry("json", List.of("input", "units")),
            Map.entry("formula", List.of("input", "units")),
            Map.entry("model", List.of("input", "units")),
            Map.entry("modal", List.of("input", "units", "numeric", "model")),
            Map.entry("response", List.of("input", "units", "numeric", "formula", "model", "modal")),
            Map.entry("tuning", List.of("input", "units", "numeric", "model")),
            Map.entry("design", List.of("input", "units", "model", "modal")),
            Map.entry("equation", List.of("input", "units", "model")),
            Map.entry("measure", List.of("input", "units", "numeric", "model")),
            Map.entry(
                    "format",
                    List.of(
                            "input",
                            "units",
                            "json",
                            "formula",
                            "model",
                            "modal",
                            "response",
                            "tuning",
                            "design",
                            "measure")));

    @Test
    void everyPackageHasItsPlace() {
        classes()
                .should()
                .resideInAnyPackage(packages(MAY_IMPORT.keySet().stream()))
                .check(CORE);
    }

    @Test
    void importsRunOneWay() {
        MAY_IMPORT.forEach((layer, below) -> noClasses()
                .that()
                .resideInAPackage("org.antinode." + layer)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages(
                        MAY_IMPORT.keySet().stream().filter(other -> !other.equals(layer) && !below.contains(other))))
                .check(CORE));
    }

    @Test
    void theCoreHasNoBrowserFilesOrClock() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.teavm..", "java.io..", "java.nio.file..", "java.net..", "java.time..")
                .orShould()
                .callMethod(System.class, "nanoTime")
                .orShould()
                .callMethod(System.class, "currentTimeMillis")
                .check(CORE);
    }

    private static String[] packages(Stream<String> layers) {
        return layers.map(layer -> "org.antinode." + layer).toArray(String[]::new);
    }
}
