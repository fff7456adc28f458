package org.antinode.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.FrameLocator;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The compact view in a course page, and the dialog that makes it. */
class EmbeddingIT extends PageTest {
    @Test
    void resetReturnsToTheLatestLink() {
        page.navigate(Site.address() + "?embed=1&edit=length");
        page.navigate(linkTo(cantilever("'title':'New'").replace("1200", "600")).replace("#", "?embed=1&edit=length#"));
        assertThat(field("Length")).hasValue("600");
        field("Length").fill("700");
        press("Reset");
        assertThat(field("Length")).hasValue("600");
    }

    private static Locator in(FrameLocator frame, AriaRole role, String name) {
        return frame.getByRole(
                role, new FrameLocator.GetByRoleOptions().setName(name).setExact(true));
    }

    @Test
    void theCoursePageHasTwoFramesAndTheEngine() {
        page.navigate(Site.address() + "course.html");
        assertThat(page.locator("#direct")).hasText("3.40 Hz, 21.29 Hz, 59.62 Hz");
        FrameLocator pasted = page.frameLocator("iframe >> nth=0");
        assertThat(in(pasted, AriaRole.TEXTBOX, "Length")).isVisible();
        assertThat(in(pasted, AriaRole.TEXTBOX, "Diameter")).isHidden();
        in(pasted, AriaRole.TEXTBOX, "Length").fill("2 m");
        assertThat(pasted.locator(".headline")).containsText("7.741");
        in(pasted, AriaRole.BUTTON, "Reset").click();
        assertThat(pasted.locator(".headline")).containsText("30.96");
        page.keyboard().press("Control+z");
        assertThat(in(pasted, AriaRole.TEXTBOX, "Length")).hasValue("1");
        assertEquals(0, page.evaluate("localStorage.length + sessionStorage.length"));
    }

    @Test
    void aSandboxedFrameTakesDocumentsAndOffersTextToCopy() {
        page.addInitScript("window.heard = []; addEventListener('message', event => heard.push(event.data))");
        page.navigate(Site.address() + "course.html");
        assertThat(page.locator("#answer")).hasText("3.3974 Hz");
        page.locator("#mass").fill("0.25");
        assertThat(page.locator("#answer")).hasText("2.8248 Hz");
        assertThat(page.locator("#driven")).not().hasAttribute("height", "640");
        page.waitForFunction("heard.some(data => data.subject === 'lti.frameResize' && Number.isInteger(data.height))");
        page.evaluate("frames[1].postMessage({type: 'antinode.set', document: {format: 2}}, '*')");
        page.waitForFunction("heard.some(data => data.type === 'antinode.error' && data.path === 'format')");
        FrameLocator frame = page.frameLocator("#driven");
        assertThat(in(frame, AriaRole.SLIDER, "Move mass")).isHidden();
        in(frame, AriaRole.BUTTON, "Save CSV").click();
        assertThat(in(frame, AriaRole.TEXTBOX, "Text to copy")).hasValue(Pattern.compile("1,2\\.8248"));
    }

    @Test
    void theSnippetIsWhatThePreviewShowsAndATitleStaysText() {
        open(cantilever("'title':'\\'><img src=x onerror=alert(1)>'"));
        press("Share");
        choose("Tab shown", "motion");
        press("Attachments");
        String snippet = field("Embed code").inputValue();
        assertTrue(
                snippet.contains("?embed=1&amp;tab=motion&amp;edit=attachments#model=")
                        && snippet.contains("title=\"&quot;&gt;&lt;img"),
                snippet);
        FrameLocator preview = page.frameLocator("iframe");
        assertThat(in(preview, AriaRole.LIST, "Peaks")).isVisible();
        assertThat(in(preview, AriaRole.BUTTON, "+ Mass")).isVisible();
        assertThat(preview.getByText("<img src=x")).isVisible();
        assertThat(role(AriaRole.BUTTON, "QR code of the link; enlarge")).isVisible();
    }
}
