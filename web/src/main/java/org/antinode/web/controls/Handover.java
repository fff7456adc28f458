package org.antinode.web.controls;

import org.antinode.web.browser.Dialog;
import org.antinode.web.browser.Dom;
import org.antinode.web.browser.Host;
import org.antinode.web.browser.ParentFrame;
import org.antinode.web.browser.UserFiles;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLInputElement;

/** Gives text to the user. Where the clipboard or downloads may be denied, it is offered to copy by hand. */
public final class Handover {
    private Handover() {}

    public static void copy(String text, Runnable done) {
        Host.copy(text, done::run, () -> offer("Select this text and copy it", text));
    }

    /** A sandbox drops a download without a word, so in a frame the text is shown as well. */
    public static void save(String fileName, String type, String text) {
        if (!(ParentFrame.exists() && ParentFrame.isSandbox())) {
            // The byte-order mark makes spreadsheets read the unit signs as UTF-8.
            UserFiles.save(fileName, type, (type.startsWith("text/csv") ? "\ufeff" : "") + text);
        }
        if (ParentFrame.exists()) {
            offer("If no file was saved, copy this text", text);
        }
    }

    private static void offer(String title, String text) {
        HTMLElement area =
                Dom.text("textarea", "", text).withAttr("readonly", "").withAttr("aria-label", "Text to copy");
        Dialog.open(title, area);
        area.focus();
        ((HTMLInputElement) (JSObject) area).select();
    }
}
