package org.antinode.web.browser;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** Still copies of what is on screen. */
public final class Snapshots {
    /** Hears of an element, with its accessible name. */
    @JSFunctor
    public interface Visitor extends JSObject {
        void accept(HTMLElement element, String name);
    }

    private Snapshots() {}

    /** Visits the elements that match a selector and are shown. */
    @JSBody(
            params = {"selector", "visitor"},
            script =
                    "document.querySelectorAll(selector).forEach(function (found) { if (found.offsetParent)"
                            + " visitor(found, (found.parentNode.closest('[aria-label]') || found).getAttribute('aria-label') || ''); });")
    public static native void eachShown(String selector, Visitor visitor);

    /** A copy of a canvas on a solid colour. */
    @JSBody(
            params = {"canvas", "colour"},
            script =
                    "var copy = document.createElement('canvas'); copy.width = canvas.width; copy.height = canvas.height;"
                            + " var pen = copy.getContext('2d'); pen.fillStyle = colour; pen.fillRect(0, 0, copy.width, copy.height); pen.drawImage(canvas, 0, 0); return copy;")
    public static native HTMLElement picture(HTMLElement canvas, String colour);

    /** A copy of an element, with each control's value in place of the control. */
    @JSBody(
            params = "element",
            script = "var copy = element.cloneNode(true), controls = element.querySelectorAll('input, select, button');"
                    + " copy.querySelectorAll('input, select, button').forEach(function (twin, index) { var own = controls[index];"
                    + " twin.replaceWith(own.matches('.remove, .link, [type=checkbox]') ? '' : own.selectedOptions ? (own.selectedOptions[0] || own).textContent : own.value || own.textContent); });"
                    + " return copy;")
    public static native HTMLElement still(HTMLElement element);
}
