package org.antinode.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ColorScheme;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

/** Autosave, named saves, files and exports. */
class KeepingIT extends PageTest {
    private static final String MARKUP = "=1+1 <img src=x onerror=alert(1)>";

    private void drop(String text) {
        page.evaluate(
                "text => { const dataTransfer = new DataTransfer(); dataTransfer.items.add(new File([text], 'mine.json')); document.body.dispatchEvent(new DragEvent('drop', {dataTransfer, bubbles: true})); }",
                text);
    }

    @Test
    void aSecondWindowStartsFromTheAutosaveAndDestroysNothing() {
        open();
        field("Height").fill("12");
        page.waitForFunction("Object.values(localStorage).join().includes('12 mm')");
        Page second = context.newPage();
        second.navigate(Site.address());
        assertThat(second.locator(".headline")).containsText("6.7948");
        second.getByLabel("Height").fill("3");
        assertThat(page.getByText("open in another window")).isVisible();
        assertThat(firstFrequency()).hasText("6.7948");
        press("Files");
        assertThat(page.getByText("Autosaved")).hasCount(2);
    }

    @Test
    void aDuplicatedWindowDoesNotWriteOverItsOriginal() {
        open();
        field("Height").fill("12");
        page.waitForFunction("Object.values(localStorage).join().includes('12 mm')");
        page.reload();
        awaitStart();
        Page twin = page.waitForPopup(() -> page.evaluate("void window.open(location.href)"));
        twin.getByLabel("Height").fill("3");
        page.waitForFunction("['\"12 mm', '\"3 mm'].every(size => Object.values(localStorage).join().includes(size))");
        assertThat(page.getByText("open in another window")).isVisible();
    }

    @Test
    void aNamedSaveComesBackAndItsNameStaysText() {
        open();
        press("Files");
        field("Name").fill(MARKUP);
        press("Save in this browser");
        press("Close");
        field("Height").fill("12");
        press("Files");
        press("Save in this browser");
        assertThat(role(AriaRole.BUTTON, "Replace")).isVisible();
        role(AriaRole.LIST, "In this browser").getByText(MARKUP).first().click();
        assertThat(firstFrequency()).hasText("3.3974");
        press("Files");
        press("Report");
        assertThat(role(AriaRole.HEADING, MARKUP)).isVisible();
        assertThat(page.locator(".report"))
                .containsText(Pattern.compile("height 6 mm.*3\\.3974.*Euler–Bernoulli theory"));
        assertThat(page.locator("img[src=x]")).hasCount(0);
    }

    @Test
    void aFileIsSavedAndDroppedBackAndANewerOneIsRefused() throws IOException {
        open(cantilever("'attachments':[{'type':'mass','at':'right','mass':'250 g'}]"));
        press("Files");
        String file = download("Save as file");
        press("Close");
        press("Remove mass");
        drop(file.replace("\"format\":1", "\"format\":2"));
        assertThat(page.getByText("newer version")).isVisible();
        assertThat(firstFrequency()).hasText("3.3974");
        drop("\ufeff" + file);
        assertThat(firstFrequency()).hasText("2.8248");
    }

    @Test
    void aFullStoreAndADamagedEntryAreNamed() {
        page.addInitScript(
                "localStorage['antinode.autosave.1.beam'] = '{\"savedAt\":1,\"docu'; Storage.prototype.setItem = () => { throw new Error('full'); }");
        open();
        assertThat(page.getByText("An autosave cannot be opened")).isVisible();
        field("Height").fill("12");
        assertThat(page.getByText("Autosave is off")).isVisible();
        press("Files");
        press("Save in this browser");
        assertThat(page.getByText("Not saved")).isVisible();
        assertThat(role(AriaRole.LIST, "In this browser")).containsText("It is damaged");
    }

    @Test
    void tablesTakeDecimalCommasAndPicturesAreSaved() throws IOException {
        open();
        choose("Decimal mark", ",");
        assertTrue(download("Save CSV").contains("\r\n1;3,3974"));
        press("Files");
        byte[] picture = Files.readAllBytes(
                page.waitForDownload(() -> press("Drawing as PNG")).path());
        assertEquals(0xffffffff, ImageIO.read(new ByteArrayInputStream(picture)).getRGB(0, 0));
    }

    @Test
    void aReportFromADarkPageHasPicturesForPaper() {
        page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
        open();
        assertThat(firstFrequency()).isVisible();
        awaitQuiet();
        press("Files");
        press("Report");
        assertEquals(
                "255,255,255,255",
                page.locator(".report canvas")
                        .evaluate("picture => picture.getContext('2d').getImageData(0, 0, 1, 1).data.join()"));
        assertThat(page.locator("body")).hasCSS("background-color", "rgb(15, 19, 26)");
    }
}
