package org.antinode.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

/** Documents in the address, and what a reload keeps. */
class LinksIT extends PageTest {
    @Test
    void aLinkOpensItsDocument() {
        open(cantilever("'attachments':[{'type':'support','at':0.55},{'type':'spring','at':'75%','stiffness':4000},"
                + "{'type':'mass','at':'right','mass':'250 g'}],'view':{'mode':3}"));
        assertThat(headline()).hasText("88.227 Hz");
        assertThat(field("Support position")).hasValue("550");
    }

    @Test
    void theAddressFollowsTheEdits() {
        open();
        tab("String");
        field("Tension").fill("18");
        String frequency = headline().textContent();
        page.waitForFunction("atob(location.hash.slice(7).replaceAll('-', '+').replaceAll('_', '/')).includes('18 N')");
        Page other = context.newPage();
        other.navigate(page.url());
        assertThat(other.locator(".headline:visible")).hasText(frequency);
    }

    @Test
    void aReloadRestoresEveryTab() {
        open();
        field("Length").fill("600");
        tab("Bar");
        field("Length").fill("half typed");
        page.reload();
        assertThat(field("Length")).hasValue("half typed");
        tab("Beam");
        assertThat(firstFrequency()).hasText("13.590");
    }

    @Test
    void aSlowReloadKeepsEditsThatItsAddressLacks() {
        open();
        field("Length").fill("600");
        page.waitForFunction("location.hash.length > 1");
        page.route(Site.address(), route -> {
            LockSupport.parkNanos(Duration.ofSeconds(1).toNanos()); // while the old page's address catches up
            route.resume();
        });
        page.evaluate("""
                () => {
                  window.old = true;
                  for (const name of ['Shaft', 'Bar']) [...document.querySelectorAll('[role=tab]')].find(t => t.textContent === name).click();
                  const length = document.querySelector('[aria-label=Length]');
                  length.value = 'half typed';
                  length.dispatchEvent(new Event('input'));
                  location.reload();
                }""");
        page.waitForFunction("!window.old");
        assertThat(field("Length")).hasValue("half typed");
    }

    @Test
    void aPastedLinkCanBeUndone() {
        open();
        field("Length").fill("600");
        open(cantilever("'title':'Pasted'"));
        assertThat(field("Length")).hasValue("1200");
        press("Undo");
        assertThat(field("Length")).hasValue("600");
    }

    @Test
    void aCutOffLinkAndANewerOneEachGetAMessage() {
        String link = linkTo(cantilever("'format':1"));
        page.navigate(link.substring(0, link.length() - 20));
        assertThat(page.getByRole(AriaRole.ALERT)).containsText("cut off");
        assertThat(headline()).hasText("3.3974 Hz");
        open(cantilever("'format':2"));
        assertThat(page.getByRole(AriaRole.ALERT)).containsText("newer version");
    }

    @Test
    void anUnknownKeyCanBeRemoved() {
        open(cantilever("'colour':'red'"));
        assertThat(page.getByText("Unknown key “colour”")).isVisible();
        press("Remove it");
        assertThat(headline()).hasText("3.3974 Hz");
    }

    @Test
    void markupInATitleStaysText() {
        open(cantilever("'title':'<img src=x onerror=alert(1)> π 🎻'"));
        assertThat(page.getByRole(AriaRole.NOTE)).containsText("<img src=x onerror=alert(1)> π 🎻");
    }
}
