package org.antinode.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Route;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The scripting API's edges, and the choice between Wasm and JavaScript. */
class ScriptingIT extends PageTest {
    private static final String MODEL = "const model = " + cantilever("'title':'t'") + ";";

    @ParameterizedTest
    @ValueSource(strings = {"", "antinode.wasm"})
    void whatIsNotPlainDataIsRefusedWithItsPath(String wasm) {
        openWithEngine();
        Object refusals = page.evaluate("async wasm => {" + MODEL + """
                const engine = await Antinode.load({wasm});
                const loop = {...model}; loop.view = loop;
                const calls = [[], [7], [{...model, tension: NaN}], [{...model, left: () => 1}], [loop], [model, {count: 1n}]];
                return [engine.backend, ...calls.map(args => {
                  try { engine.modes(...args); } catch (e) { return e.name + ':' + e.path.slice(0, 7); }
                })];
                }""", wasm);
        assertEquals(
                List.of(
                        wasm.isEmpty() ? "js" : "wasm",
                        "InputError:",
                        "InputError:",
                        "InputError:tension",
                        "InputError:left",
                        "InputError:view.vi",
                        "InputError:count"),
                refusals);
    }

    @Test
    void wasmHandsOverLongListsWholeAndTakesTypedOnes() {
        openWithEngine();
        assertEquals(true, page.evaluate("async () => {" + MODEL + """
                const wasm = await Antinode.load({wasm: 'antinode.wasm'});
                const at = Float64Array.from({length: 300001}, (_, i) => i * 4e-6);
                const [a, b] = [wasm, Antinode].map(engine => engine.modes(model, {count: 1, at}).modes[0].displacement);
                return wasm.backend === 'wasm' && a.length === 300001 && a.every((v, i) => Math.abs(v - b[i]) < 1e-13)
                  && !('TeaVM' in globalThis);
                }"""));
    }

    @Test
    void thePageUsesWasmUnlessTheAddressTurnsItOff() {
        open();
        assertThat(page.locator("html")).hasAttribute("data-backend", "wasm");
        page.navigate(Site.address() + "?engine=js");
        assertThat(page.locator("html")).hasAttribute("data-backend", "js");
    }

    @ParameterizedTest
    @ValueSource(strings = {"missing", "damaged", "unsupported"})
    void thePageFallsBackToJavaScript(String failure) {
        switch (failure) {
            case "missing" -> context.route("**/antinode.wasm", Route::abort);
            case "damaged" ->
                context.route("**/antinode.wasm", route -> route.fulfill(new Route.FulfillOptions().setBody("\0asm")));
            default -> page.addInitScript("delete globalThis.WebAssembly");
        }
        open();
        assertThat(page.locator("html")).hasAttribute("data-backend", "js");
        field("Length").fill("600");
        assertThat(firstFrequency()).hasText("13.590");
    }

    @Test
    void theSiteCarriesItsNotices() {
        String notice = context.request().get(Site.address() + "NOTICE.txt").text();
        assertTrue(notice.contains("TeaVM") && notice.contains("Commons Math"));
        assertTrue(context.request().get(Site.address() + "LICENSE.txt").text().contains("Apache License"));
    }
}
