package org.antinode.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.ReducedMotion;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Changing a member as a user does. */
class EditingIT extends PageTest {
    private static final String WITH_MASS = cantilever("'attachments':[{'type':'mass','at':'300 mm','mass':'1 kg'}]");

    @Test
    void opensOnAVibratingCantilever() {
        page.emulateMedia(new Page.EmulateMediaOptions().setReducedMotion(ReducedMotion.NO_PREFERENCE));
        open();
        assertThat(headline()).hasText("3.3974 Hz");
        Object first = page.evaluate("document.querySelector('canvas').toDataURL()");
        page.waitForFunction("first => document.querySelector('canvas').toDataURL() !== first", first);
        press("Pause");
        assertThat(role(AriaRole.BUTTON, "Play")).isVisible();
    }

    @Test
    void changingAnEndChangesTheAnswerAndCanBeUndone() {
        open();
        role(AriaRole.RADIOGROUP, "Right end").getByLabel("Fixed").check();
        assertThat(firstFrequency()).hasText("21.619");
        press("Undo");
        assertThat(firstFrequency()).hasText("3.3974");
        assertThat(role(AriaRole.RADIOGROUP, "Right end").getByLabel("Free")).isChecked();
        press("Redo");
        assertThat(firstFrequency()).hasText("21.619");
    }

    @Test
    void aLengthInInchesWorksInAMillimetreField() {
        open();
        field("Length").clear();
        field("Length").pressSequentially("23 5/8 in");
        assertThat(firstFrequency()).hasText("13.586");
        assertThat(field("Length")).hasValue("23 5/8 in");
        field("Length").press("Enter");
        assertThat(field("Length")).hasValue("600.075");
        page.keyboard().press("Control+z");
        assertThat(field("Length")).hasValue("1200");
    }

    @Test
    void usUnitsChangeWhatIsShownAndNotTheModel() {
        open();
        field("Significant figures").fill("13");
        String exact = firstFrequency().textContent();
        choose("Units", "us");
        assertThat(field("Length")).hasValue("47.2441");
        field("Length").focus();
        field("Width").focus();
        choose("Units", "si");
        assertThat(field("Length")).hasValue("1200");
        assertThat(firstFrequency()).hasText(exact);
    }

    @Test
    void nonsenseGetsASentenceAndTheLastResultStays() {
        open();
        field("Height").fill("thick");
        field("Width").fill("3 kg");
        assertThat(page.getByText("“thick” is not a number")).isVisible();
        assertThat(page.getByText("does not fit here")).isVisible();
        assertThat(page.getByText("Stale result")).isVisible();
        assertThat(field("Height")).hasValue("thick");
        assertThat(firstFrequency()).hasText("3.3974");
        field("Width").fill("40");
        field("Height").fill("12");
        assertThat(firstFrequency()).hasText("6.7948");
        assertThat(page.getByText("Stale result")).isHidden();
    }

    @Test
    void aMassFollowsAFingerAndTheDragIsOneStep() {
        open(WITH_MASS);
        String before = firstFrequency().textContent();
        BoundingBox handle = role(AriaRole.SLIDER, "Move mass").boundingBox();
        BoundingBox canvas = page.locator("canvas").first().boundingBox();
        double y = handle.y + handle.height - 20;
        swipe(handle.x + handle.width / 2, y, canvas.x + canvas.width / 2, y + 4);
        assertThat(field("Mass position")).hasValue("600");
        assertThat(firstFrequency()).not().hasText(before);
        press("Undo");
        assertThat(field("Mass position")).hasValue("300");
    }

    @Test
    void arrowKeysMoveAHandle() {
        open(WITH_MASS);
        role(AriaRole.SLIDER, "Move mass").press("ArrowRight");
        assertThat(field("Mass position")).hasValue("305");
        page.keyboard().press("End");
        assertThat(field("Mass position")).hasValue("Right end");
    }

    @Test
    void anAttachmentLeftBehindByAShorterBeamSaysSo() {
        open(WITH_MASS);
        field("Length").fill("200");
        assertThat(page.getByText("from 0 to 200 mm")).isVisible();
        press("Remove mass");
        assertThat(firstFrequency()).hasText("122.31");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Beam", "Bar", "Shaft", "String"})
    void everyChoiceOnOfferGivesAnAnswer(String kind) {
        open();
        tab(kind);
        for (String list : List.of("Section", "Material", "Add another attachment", "Quantity shown")) {
            for (Locator option : role(AriaRole.COMBOBOX, list)
                    .locator("option:not([value=''])")
                    .all()) {
                choose(list, option.getAttribute("value"));
                assertThat(page.getByText("Stale result")).isHidden();
            }
        }
        press("+ Add segment");
        press("+ Spring");
        assertThat(page.getByText("Stale result")).isHidden();
        assertThat(rows("Natural frequencies")).hasCount(6);
    }

    @Test
    void onAPhoneTheDrawingStaysInViewAndNothingOverflows() {
        page.setViewportSize(360, 740);
        open(WITH_MASS);
        field("Significant figures").fill("6");
        assertThat(page.locator("canvas").first()).isInViewport();
        assertEquals(360, page.evaluate("document.documentElement.scrollWidth"));
    }
}
