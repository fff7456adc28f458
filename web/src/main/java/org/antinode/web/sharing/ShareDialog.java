package org.antinode.web.sharing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.antinode.json.JsonObject;
import org.antinode.web.browser.Dialog;
import org.antinode.web.browser.Dom;
import org.antinode.web.browser.Host;
import org.antinode.web.controls.Choice;
import org.antinode.web.controls.Handover;
import org.antinode.web.state.Embedding;
import org.antinode.web.state.Link;
import org.antinode.web.state.Tab;
import org.antinode.web.state.Workspace;
import org.teavm.jso.dom.html.HTMLElement;

/** The open document as a link, a QR code, and a frame for a course page. */
public final class ShareDialog {
    private static final int QUIET_ZONE = 4;
    private static final List<String> LABELS = List.of(
            "Ends", "Length", "Material and section", "Attachments", "Theory and axial load", "The tab's own inputs");

    private static final List<String> TABS =
            List.of("shapes", "motion", "frequency", "estimate", "equation", "sweep", "measure");

    private final JsonObject document;
    private final String page = Host.pageAddress();
    private final List<String> editable = new ArrayList<>();
    private final HTMLElement snippet =
            Dom.el("textarea", "snippet").withAttr("readonly", "").withAttr("aria-label", "Embed code");
    private final HTMLElement preview = Dom.el("div", "preview");
    private String tab;

    private ShareDialog(Workspace workspace) {
        document = workspace.document();
        tab = workspace.view().results();
    }

    public static void open(Workspace workspace) {
        Dialog.open("Share", new ShareDialog(workspace).content());
    }

    private HTMLElement content() {
        HTMLElement content = Dom.el("div", "sheet");
        if (Link.of(document).isEmpty()) {
            return Dom.add(
                    content, Dom.text("p", "error", "This is too large for a link. Save it as a file, under Files."));
        }
        String link = page + "#" + Link.of(document);
        HTMLElement shown =
                Dom.text("textarea", "snippet", link).withAttr("readonly", "").withAttr("aria-label", "Link");
        String reach = page.startsWith("file:") || page.contains("//127.0.0.1") || page.contains("//localhost")
                ? "This copy of Antinode is on your own device, so its links work only here. Share from a hosted copy."
                : "The link holds the whole document. Nothing is uploaded.";
        Dom.add(
                content,
                Dom.el(
                        "div",
                        "beside",
                        Dom.el(
                                "div",
                                "stack",
                                Dom.text("h3", "", "Link"),
                                shown,
                                copier("Copy link", () -> link),
                                Dom.text("p", "muted", reach)),
                        qrCode(link)),
                Dom.text("h3", "", "In a course page"),
                choices(),
                snippet,
                copier("Copy embed code", () -> embedding().snippet(page, document)),
                preview);
        refresh();
        return content;
    }

    private static HTMLElement qrCode(String link) {
        Optional<QrCode> code = QrCode.of(link);
        if (code.isEmpty()) {
            return Dom.text("p", "muted", "The link is too long for a QR code.");
        }
        int side = code.get().size + 2 * QUIET_ZONE;
        String outline = code.get().outline(QUIET_ZONE);
        HTMLElement button = Dom.button(
                "qr",
                "",
                () -> Dialog.open("Scan to open", Dom.el("div", "qr large", Dom.icon("", side, side, outline))));
        return Dom.add(
                button.withAttr("aria-label", "QR code of the link; enlarge"),
                Dom.icon("", side, side, outline),
                Dom.text("span", "", "Tap to enlarge"));
    }

    private HTMLElement choices() {
        HTMLElement choices = Dom.el("div", "chips");
        boolean tuning = Tab.of(document) == Tab.TUNING;
        if (!tuning) {
            Choice tabs = new Choice("Tab shown", word -> {
                        tab = word;
                        refresh();
                    })
                    .option("", "Show modes");
            TABS.forEach(word -> tabs.option(word, "Show " + (word.equals("frequency") ? "frequency response" : word)));
            tab = TABS.contains(tab) ? tab : "";
            tabs.show(tab);
            Dom.add(choices, tabs.element());
        }
        Dom.add(choices, Dom.text("span", "muted", "Students may change:"));
        List<String> words = tuning ? Embedding.TUNING_INPUTS : Embedding.MEMBER_INPUTS;
        for (int i = 0; i < words.size(); i++) {
            String word = words.get(i);
            HTMLElement chip = Dom.text("button", "chip", tuning ? "The strings" : LABELS.get(i))
                    .withAttr("type", "button")
                    .withAttr("aria-pressed", "false");
            Dom.on(chip, "click", () -> {
                if (!editable.remove(word)) {
                    editable.add(word);
                }
                Dom.setFlag(chip, "aria-pressed", editable.contains(word));
                refresh();
            });
            Dom.add(choices, chip);
        }
        return choices;
    }

    private Embedding embedding() {
        return new Embedding(tab, editable);
    }

    private void refresh() {
        Embedding embedding = embedding();
        snippet.setTextContent(embedding.snippet(page, document));
        Dom.fill(
                preview,
                Dom.el("iframe", "")
                        .withAttr("title", "Preview")
                        .withAttr("height", Integer.toString(embedding.height()))
                        .withAttr("src", embedding.address(page, document)));
    }

    private static HTMLElement copier(String label, Supplier<String> text) {
        HTMLElement status = Dom.el("span", "muted").withAttr("role", "status");
        return Dom.el(
                "div",
                "tools",
                Dom.button("", label, () -> Handover.copy(text.get(), () -> Dom.setText(status, "Copied"))),
                status);
    }
}
