package org.antinode.web.keeping;

import java.util.ArrayList;
import java.util.List;
import org.antinode.json.JsonObject;
import org.antinode.web.browser.Dialog;
import org.antinode.web.browser.Dom;
import org.antinode.web.browser.Host;
import org.antinode.web.browser.Snapshots;
import org.antinode.web.state.DocumentFile;
import org.antinode.web.state.ReportText;
import org.antinode.web.state.Workspace;
import org.teavm.jso.dom.html.HTMLElement;

/** The inputs, drawing, results and assumptions on one sheet, to print. */
final class Report {
    private static final String RESULTS =
            "main .results :is(.warnings, .remark, table, canvas, .peaks, .details, .step, .answer, footer .muted)";

    private Report() {}

    static void open(Workspace workspace) {
        List<HTMLElement> unsettled = new ArrayList<>();
        Snapshots.eachShown(
                "main :is(.stale, .outdated, [aria-busy=true], .busy)", (element, name) -> unsettled.add(element));
        if (!unsettled.isEmpty()) {
            Dialog.open(
                    "Report",
                    Dom.text(
                            "p",
                            "sheet",
                            "The results on screen are not yet those of the inputs. Mend any marked value, or wait for them, and try again."));
            return;
        }
        JsonObject document = workspace.document();
        HTMLElement inputs = Dom.el("dl", "");
        ReportText.inputs(document)
                .forEach(line -> Dom.add(inputs, Dom.text("dt", "", line.name()), Dom.text("dd", "", line.value())));
        HTMLElement sheet = Dom.el(
                "div",
                "sheet report",
                Dom.el(
                        "header",
                        "",
                        Dom.text("h2", "", DocumentFile.titleOf(document)),
                        Dom.button("", "Print", Host::print)),
                Dom.text("p", "muted", "Antinode, " + Host.dateOf(Host.clock())),
                Dom.text("h3", "", "Inputs"),
                inputs,
                Dom.text("h3", "", "Drawing"));
        Host.onPaper(() -> {
            copyInto(sheet, "main .drawing :is(header p, canvas)");
            Dom.add(sheet, Dom.text("h3", "", "Results"));
            copyInto(sheet, RESULTS);
        });
        HTMLElement assumptions = Dom.el("ul", "");
        ReportText.assumptions(document, workspace.theory())
                .forEach(sentence -> Dom.add(assumptions, Dom.text("li", "", sentence)));
        Dialog.open("Report", Dom.add(sheet, Dom.text("h3", "", "Assumptions"), assumptions));
    }

    private static void copyInto(HTMLElement sheet, String selector) {
        Snapshots.eachShown(
                selector,
                (element, name) -> Dom.add(
                        sheet,
                        element.getTagName().equals("CANVAS")
                                ? Snapshots.picture(element, Host.styleValue("--card"))
                                        .withAttr("role", "img")
                                        .withAttr("aria-label", name)
                                : Snapshots.still(element)));
    }
}
