package org.antinode.web.browser;

import java.util.function.Consumer;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSByRef;
import org.teavm.jso.dom.events.EventTarget;
import org.teavm.jso.dom.events.KeyboardEvent;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.xml.Element;
import org.teavm.jso.dom.xml.Node;

/** Builds and changes elements. Text always goes in as text, never as markup. */
public final class Dom {
    private static final String SVG = "http://www.w3.org/2000/svg";

    private static final String MATHML = "http://www.w3.org/1998/Math/MathML";

    private Dom() {}

    public static HTMLElement byId(String id) {
        return HTMLDocument.current().getElementById(id);
    }

    public static HTMLElement el(String tag, String classes, Node... children) {
        HTMLElement element = HTMLDocument.current().createElement(tag);
        if (!classes.isEmpty()) {
            element.setClassName(classes);
        }
        return add(element, children);
    }

    public static HTMLElement text(String tag, String classes, String text) {
        HTMLElement element = el(tag, classes);
        element.setTextContent(text);
        return element;
    }

    public static HTMLElement add(HTMLElement parent, Node... children) {
        for (Node child : children) {
            parent.appendChild(child);
        }
        return parent;
    }

    /** Replaces all that is in {@code parent}. */
    public static HTMLElement fill(HTMLElement parent, Node... children) {
        parent.setTextContent("");
        return add(parent, children);
    }

    public static HTMLElement button(String classes, String text, Runnable onClick) {
        HTMLElement button = text("button", classes, text).withAttr("type", "button");
        on(button, "click", onClick);
        return button;
    }

    /** A drawing of one path, in a box of the given size, hidden from screen readers. */
    public static Element icon(String classes, int width, int height, String outline) {
        Element svg = HTMLDocument.current().createElementNS(SVG, "svg");
        svg.setAttribute("class", classes);
        svg.setAttribute("viewBox", "0 0 " + width + " " + height);
        svg.setAttribute("preserveAspectRatio", "none");
        svg.setAttribute("aria-hidden", "true");
        Element path = HTMLDocument.current().createElementNS(SVG, "path");
        path.setAttribute("d", outline);
        svg.appendChild(path);
        return svg;
    }

    /** The same for a line through points, given as x and y in turn. */
    public static Element polyline(String classes, int width, int height, double[] points) {
        Element svg = icon(classes, width, height, "");
        trace(svg, points);
        return svg;
    }

    @JSBody(
            params = {"svg", "points"},
            script = "svg.firstChild.setAttribute('d', 'M' + new Int32Array(points).join(' '));")
    private static native void trace(Element svg, @JSByRef double[] points);

    /** An element of MathML. */
    public static Element math(String tag, String text) {
        Element element = HTMLDocument.current().createElementNS(MATHML, tag);
        element.setTextContent(text);
        return element;
    }

    public static void on(EventTarget target, String type, Runnable listener) {
        target.addEventListener(type, event -> listener.run());
    }

    public static void onKey(EventTarget target, Consumer<KeyboardEvent> listener) {
        target.addEventListener("keydown", event -> listener.accept((KeyboardEvent) event));
    }

    public static void onPointer(EventTarget target, String type, Consumer<Pointer> listener) {
        target.addEventListener(type, event -> listener.accept((Pointer) event));
    }

    /** Changes the text only if it differs, so that screen readers do not repeat it. */
    @JSBody(
            params = {"element", "text"},
            script = "if (element.textContent !== text) element.textContent = text;")
    public static native void setText(HTMLElement element, String text);

    @JSBody(
            params = {"element", "attribute", "on"},
            script = "if (element.getAttribute(attribute) !== String(!!on)) element.setAttribute(attribute, !!on);")
    public static native void setFlag(HTMLElement element, String attribute, boolean on);

    /** Sets a style to a number with a unit, such as "px" or "%". */
    @JSBody(
            params = {"element", "name", "value", "unit"},
            script = "element.style.setProperty(name, value + unit);")
    public static native void setStyle(HTMLElement element, String name, double value, String unit);

    @JSBody(
            params = {"element", "name", "on"},
            script = "element.classList.toggle(name, !!on);")
    public static native void setClass(HTMLElement element, String name, boolean on);

    @JSBody(
            params = {"element", "disabled"},
            script = "element.disabled = !!disabled;")
    public static native void setDisabled(HTMLElement element, boolean disabled);

    /** The accessible name of the focused control in {@code parent}; empty if the focus is elsewhere. */
    @JSBody(
            params = "parent",
            script = "var found = document.activeElement;"
                    + " return parent.contains(found) ? found.getAttribute('aria-label') || found.textContent : '';")
    public static native String focusedName(HTMLElement parent);

    /** Focuses the control with this accessible name, or else {@code parent}, so that a rebuild keeps the user's place. */
    @JSBody(
            params = {"parent", "name"},
            script =
                    "(Array.from(parent.querySelectorAll('input, select, button')).find(function (found) {"
                            + " return !found.disabled && (found.getAttribute('aria-label') || found.textContent) === name; }) || parent).focus();")
    public static native void focusNamed(HTMLElement parent, String name);

    @JSBody(
            params = {"element", "pointer"},
            script = "element.setPointerCapture(pointer.pointerId);")
    public static native void capture(HTMLElement element, Pointer pointer);

    @JSBody(params = "element", script = "return element.getBoundingClientRect().left;")
    public static native double leftOf(HTMLElement element);

    @JSBody(
            params = {"element", "action"},
            script = "new ResizeObserver(function () { action(); }).observe(element);")
    public static native void onResize(HTMLElement element, Action action);

    /** Scrolls just enough to bring an element into view. */
    @JSBody(params = "element", script = "element.scrollIntoView({block: 'nearest'});")
    public static native void reveal(HTMLElement element);
}
