package org.antinode.web.browser;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.events.EventTarget;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.typedarrays.Int8Array;

/** Files that the user opens, drops or saves. */
public final class UserFiles {
    /** No more of a file is read than it takes to see that it is past the limit. */
    private static final String READ =
            " if (file) file.slice(0, 34e6).arrayBuffer().then(function (bytes) { receiver(file.name, new Int8Array(bytes)); }, function () { receiver(file.name, new Int8Array(0)); });";

    /** Hears the bytes of a file. */
    @JSFunctor
    public interface Receiver extends JSObject {
        void accept(String name, Int8Array bytes);
    }

    private UserFiles() {}

    /** An input that opens one file of the accepted types. */
    public static HTMLElement chooser(String name, String accepted, Receiver receiver) {
        HTMLElement input = Dom.el("input", "")
                .withAttr("type", "file")
                .withAttr("accept", accepted)
                .withAttr("aria-label", name);
        Dom.on(input, "change", () -> readChosen(input, receiver));
        return input;
    }

    @JSBody(
            params = {"input", "receiver"},
            script = "var file = input.files[0];" + READ + " input.value = '';")
    private static native void readChosen(HTMLElement input, Receiver receiver);

    /** Takes files dropped on a target, but for those dropped on a file input. */
    @JSBody(
            params = {"target", "receiver"},
            script =
                    "function wanted(event) { return event.dataTransfer.types.includes('Files') && event.target.type !== 'file'; }"
                            + " target.addEventListener('dragover', function (event) { if (wanted(event)) event.preventDefault(); });"
                            + " target.addEventListener('drop', function (event) { if (!wanted(event)) return; event.preventDefault(); event.stopPropagation();"
                            + " var file = event.dataTransfer.files[0];" + READ + " });")
    public static native void onDrop(EventTarget target, Receiver receiver);

    @JSBody(
            params = {"name", "type", "text"},
            script = "var link = document.createElement('a'); link.download = name;"
                    + " link.href = URL.createObjectURL(new Blob([text], {type: type})); link.click();"
                    + " setTimeout(function () { URL.revokeObjectURL(link.href); }, 60000);")
    public static native void save(String name, String type, String text);

    @JSBody(
            params = {"name", "canvas"},
            script =
                    "var link = document.createElement('a'); link.download = name; link.href = canvas.toDataURL('image/png'); link.click();")
    public static native void savePicture(String name, HTMLElement canvas);
}
