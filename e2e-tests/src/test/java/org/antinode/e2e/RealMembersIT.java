package org.antinode.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Theories, axial load, foundations and taper in the page. */
class RealMembersIT extends PageTest {
    private static final String FOLD = "Theory, axial load, foundation";

    @Test
    void aStubbyBeamIsSwitchedToTimoshenkoInOneTap() throws IOException {
        open(
                "{'kind':'beam','left':'pinned','right':'pinned','segments':[{'length':1,'material':'steel','section':{'shape':'rectangle','width':0.2,'height':0.2}}]}");
        assertThat(firstFrequency()).hasText("457.76");
        role(AriaRole.BUTTON, "Use Timoshenko").first().click();
        assertThat(firstFrequency()).hasText("431.18");
        choose("Compare", "theory");
        assertThat(cell("Natural frequencies", 0, 5)).hasText("457.76");
        assertThat(cell("Natural frequencies", 0, 6)).hasText("+6.17 %");
        List<String> lines = download("Save CSV").lines().toList();
        assertTrue(lines.get(0).endsWith(",Euler–Bernoulli (Hz),Difference (%)"), lines.get(0));
        assertTrue(lines.get(1).matches(".*,457\\.7[56]\\d*,6\\.1[67]\\d*"), lines.get(1));
    }

    @Test
    void compressionGivesTheBucklingFactorAndThenARefusal() {
        open(cantilever("'title':'Column'"));
        press(FOLD);
        field("Axial force").fill("-100");
        // Euler's π²EI/4L² is 246.74 N.
        assertThat(page.getByText("buckling factor 2.4674")).isVisible();
        field("Axial force").fill("-300");
        assertThat(page.getByText("buckles at a compression of 246.74 N")).isVisible();
    }

    @Test
    void aFoundationAddsItsCutOff() {
        open(cantilever("'title':'Bedded'"));
        press(FOLD);
        field("Foundation").fill("1884 N/m^2");
        // ω² grows by k/m = 1000.
        assertThat(firstFrequency()).hasText("6.0723");
    }

    @Test
    void aTaperIsAddedEditedAndRemoved() {
        open(cantilever("'title':'Wedge'"));
        press("+ Taper");
        assertThat(firstFrequency()).hasText("3.3974");
        field("Height at right").fill("0");
        assertThat(page.getByText("cannot come quite to a point")).isVisible();
        field("Height at right").fill("0.00001");
        // Kirchhoff's wedge: 5.3151 for the uniform 3.5160.
        assertThat(firstFrequency()).hasText("5.1358");
        press("Remove taper");
        assertThat(firstFrequency()).hasText("3.3974");
    }

    @Test
    void bothPlanesAreListedTogether() {
        open(cantilever("'title':'Strip'"));
        choose("Compare", "plane");
        assertThat(cell("Natural frequencies", 2, 1)).hasText("Other plane");
        assertThat(cell("Natural frequencies", 2, 2)).hasText("22.649");
    }
}
