package org.antinode.web;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.methods;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

/** Imports run one way, and JavaScript stays in the bindings. */
class ArchitectureTest {
    private static final JavaClasses WEB = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.antinode.web");

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.antinode.web.(*)..").should().beFreeOfCycles().check(WEB);
    }

    @Test
    void theStateIsPureJava() {
        classes()
                .that()
                .resideInAPackage("..web.state")
                .should()
                .onlyDependOnClassesThat(resideInAnyPackage("..web.state")
                        .or(resideOutsideOfPackages("org.teavm..", "org.antinode.web..")))
                .check(WEB);
    }

    @Test
    void theScriptingApiKnowsNothingOfThePage() {
        classes()
                .that()
                .resideInAnyPackage("..web.api", "..web.js")
                .should()
                .onlyDependOnClassesThat(resideInAnyPackage("..web.js", "..web.api")
                        .or(resideOutsideOfPackages("org.teavm.jso.dom..", "org.antinode.web..")))
                .check(WEB);
    }

    @Test
    void onlyTheBindingsHoldJavaScript() {
        methods()
                .that()
                .areAnnotatedWith("org.teavm.jso.JSBody")
                .should()
                .beDeclaredInClassesThat()
                .resideInAnyPackage("..web.browser", "..web.js", "..web.api")
                .check(WEB);
    }
}
