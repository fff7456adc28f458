package org.antinode.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The tables, and what can be taken from them. */
class ResultsIT extends PageTest {
    @Test
    void rigidBodyModesCanBeSeen() {
        open();
        example("Strip, free-free");
        assertThat(page.getByText("Nodes at 112.08, 387.92 mm")).isVisible();
        press("Show 2 rigid-body modes");
        assertThat(rows("Natural frequencies")).hasCount(8);
        press("Rigid-body mode 2");
        assertThat(headline()).hasText("0 Hz");
        assertThat(page.getByText("Node at 250 mm")).isVisible();
    }

    @Test
    void theTableOfShapesIsSavedAsCsv() throws IOException {
        open();
        tab("Shapes");
        assertThat(rows("Mode shapes")).hasCount(21);
        press("Mode 2");
        choose("Normalisation", "total");
        assertThat(cell("Mode shapes", 20, 3)).hasText("−2.0000");
        field("Stations").fill("3");
        List<String> lines = download("Save CSV").lines().toList();
        assertEquals("\ufeffx/L,x (mm),Mode 1: Displacement,Mode 2: Displacement", lines.get(0));
        assertEquals(4, lines.size());
        assertEquals(0.679046225731, Double.parseDouble(lines.get(2).split(",")[2]), 1e-11);
    }

    @Test
    void theMomentOfAUnitTipDeflectionIsInTheUnitsShown() {
        open();
        tab("Shapes");
        choose("Quantity shown", "moment");
        // EI β² with EI = 144 N·m² and βL = 1.8751.
        assertThat(cell("Mode shapes", 0, 2)).hasText("351.60");
        choose("Units", "us");
        assertThat(cell("Mode shapes", 0, 2)).hasText("79.043");
    }

    @Test
    void theTableOfModesIsCopied() {
        context.grantPermissions(List.of("clipboard-read", "clipboard-write"));
        open();
        press("Copy table");
        assertThat(page.getByText("Copied")).isVisible();
        assertTrue(page.evaluate("navigator.clipboard.readText()").toString().contains("\n1\t3.3974"));
    }

    @Test
    void withoutAClipboardTheTextIsOffered() {
        page.addInitScript("Object.defineProperty(navigator, 'clipboard', {value: undefined})");
        open();
        press("Copy table");
        assertTrue(field("Text to copy").inputValue().startsWith("Mode\tf (Hz)"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void mode1000IsReachedWithAWorkerOrWithout(boolean workers) throws IOException {
        if (!workers) {
            page.addInitScript("delete globalThis.Worker");
        }
        open();
        example("Taut string");
        field("Number of modes").fill("1000");
        press("Last modes");
        press("Mode 1000");
        assertThat(headline()).hasText("404060 Hz");
        assertEquals(workers ? 1 : 0, page.workers().size());
        assertEquals(1001, download("Save CSV").lines().count());
    }

    @Test
    void aStubbyBeamGetsAWarning() {
        open();
        field("Length").fill("30");
        assertThat(role(AriaRole.LIST, "Warnings")).containsText("stubby");
    }

    @Test
    void manyStationsAreShownInPagesAndSavedWhole() throws IOException {
        open();
        tab("Shapes");
        field("Stations").fill("1001");
        assertThat(rows("Mode shapes")).hasCount(101);
        press("Last stations");
        assertThat(rows("Mode shapes").last()).containsText("1.0000");
        assertEquals(1002, download("Save CSV").lines().count());
    }
}
