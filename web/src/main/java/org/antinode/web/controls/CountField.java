package org.antinode.web.controls;

import java.util.function.IntConsumer;
import org.antinode.json.Json;
import org.antinode.units.Dimension;
import org.antinode.web.browser.Dom;
import org.antinode.web.state.Lenient;
import org.teavm.jso.dom.html.HTMLElement;

/** A field for a whole number of the view. A number out of range gets a sentence and changes nothing. */
public final class CountField {
    private final TextBox box;
    private final HTMLElement element;
    private final int least;
    private final int most;
    private final IntConsumer onChange;
    private int value;
    private boolean wrong;

    public CountField(String label, int least, int most, IntConsumer onChange) {
        this.least = least;
        this.most = most;
        this.onChange = onChange;
        box = new TextBox(label, this::type, () -> {});
        element = Dom.el("div", "setting count", box.label(label), box.element(), box.message());
    }

    public HTMLElement element() {
        return element;
    }

    public void show(int number) {
        if (!box.isSending() && (number != value || !wrong)) {
            wrong = false;
            box.show(Integer.toString(number));
            box.showError("");
        }
        value = number;
    }

    private void type(String text) {
        double number = Lenient.quantity(new Json.Text(text), Dimension.NUMBER, Double.NaN);
        wrong = !(number >= least && number <= most && number == Math.floor(number));
        box.showError(wrong ? "Give a whole number from " + least + " to " + most + "." : "");
        if (!wrong) {
            onChange.accept((int) number);
        }
    }
}
