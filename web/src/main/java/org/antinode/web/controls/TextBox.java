package org.antinode.web.controls;

import java.util.function.Consumer;
import org.antinode.web.browser.Dom;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLInputElement;

/** A one-line field with a unit at its right, and a place for a sentence on what is wrong with it. */
public final class TextBox {
    private static int made;

    private final HTMLInputElement input = (HTMLInputElement) Dom.el("input", "");
    private final HTMLElement suffix = Dom.el("span", "unit");
    private final HTMLElement element = Dom.el("label", "field", input, suffix);
    private final HTMLElement message = Dom.el("p", "error").withAttr("aria-live", "polite");
    private boolean typing;
    private boolean sending;

    /**
     * Makes an empty field.
     *
     * @param name its accessible name
     * @param onType told the text after each keystroke
     * @param onLeave run when the user leaves the field or presses Enter
     */
    public TextBox(String name, Consumer<String> onType, Runnable onLeave) {
        String id = "field-" + nextNumber();
        message.setId(id + "-error");
        suffix.setId(id + "-unit");
        input.withAttr("id", id)
                .withAttr("aria-label", name)
                .withAttr("aria-describedby", id + "-unit " + id + "-error")
                .withAttr("autocomplete", "off")
                .withAttr("autocapitalize", "off")
                .withAttr("autocorrect", "off")
                .withAttr("spellcheck", "false");
        Dom.on(input, "input", () -> {
            typing = true;
            sending = true;
            onType.accept(input.getValue());
            sending = false;
        });
        Runnable leave = () -> {
            typing = false;
            onLeave.run();
        };
        Dom.on(input, "blur", leave);
        Dom.onKey(input, key -> {
            if ("Enter".equals(key.getKey())) {
                leave.run();
            }
        });
    }

    private static int nextNumber() {
        return ++made;
    }

    public HTMLElement element() {
        return element;
    }

    /** The sentence on what is wrong, for the caller to place beside the field. */
    public HTMLElement message() {
        return message;
    }

    /** A visible label for this field. */
    public HTMLElement label(String text) {
        return Dom.text("label", "", text).withAttr("for", input.getId());
    }

    public TextBox withPlaceholder(String text) {
        input.setPlaceholder(text);
        return this;
    }

    /** Whether the user has typed since entering the field. What they typed must then be left alone. */
    public boolean isTyping() {
        return typing;
    }

    /** Whether a keystroke here is being handled right now. */
    public boolean isSending() {
        return sending;
    }

    public String text() {
        return input.getValue();
    }

    public void show(String text) {
        typing = false;
        if (!input.getValue().equals(text)) {
            input.setValue(text);
        }
    }

    public void showUnit(String symbol) {
        Dom.setText(suffix, symbol);
    }

    /** Shows what is wrong; an empty sentence clears it. */
    public void showError(String sentence) {
        Dom.setText(message, sentence);
        Dom.setFlag(input, "aria-invalid", !sentence.isEmpty());
    }
}
