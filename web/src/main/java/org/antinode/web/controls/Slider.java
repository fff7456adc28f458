package org.antinode.web.controls;

import java.util.function.IntConsumer;
import org.antinode.web.browser.Dom;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLInputElement;

/** A slider over whole numbers. */
public final class Slider {
    private final HTMLInputElement input =
            (HTMLInputElement) Dom.el("input", "").withAttr("type", "range");

    /** A slider with this accessible name, from {@code least} to {@code most}. */
    public Slider(String name, int least, int most, IntConsumer onMove) {
        input.withAttr("aria-label", name)
                .withAttr("min", Integer.toString(least))
                .withAttr("max", Integer.toString(most));
        Dom.on(input, "input", () -> onMove.accept(Integer.parseInt(input.getValue())));
    }

    public HTMLElement element() {
        return input;
    }

    /** Moves the knob, and gives screen readers the words for that place. */
    public void show(int value, String spoken) {
        input.setValue(Integer.toString(value));
        input.setAttribute("aria-valuetext", spoken);
    }
}
