package org.antinode.web;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.methods;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.regex.Pattern;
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

    /** TeaVM shortens a script's parameters to single letters, without regard to the script's own names. */
    @Test
    void scriptsDeclareNoOneLetterNames() {
        Pattern declaration = Pattern.compile("(var |, |function \\w*\\(|catch \\()[a-zA-Z]( =|\\) \\{)");
        List<String> scripts = WEB.stream()
                .flatMap(type -> type.getMethods().stream())
                .flatMap(method -> method.tryGetAnnotationOfType("org.teavm.jso.JSBody").stream())
                .map(body -> body.get("script").orElseThrow().toString())
                .toList();
        assertFalse(scripts.isEmpty());
        assertEquals(
                List.of(),
                scripts.stream()
                        .filter(script -> declaration.matcher(script).find())
                        .toList());
    }
}
