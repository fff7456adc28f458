package org.antinode.web.page;

import org.antinode.web.browser.Dialog;
import org.antinode.web.browser.Dom;
import org.antinode.web.state.Example;
import org.antinode.web.state.Workspace;
import org.teavm.jso.dom.html.HTMLElement;

/** The list of examples, each with what to notice in it. */
final class ExamplesMenu {
    private ExamplesMenu() {}

    static void open(Workspace workspace) {
        HTMLElement list = Dom.el("div", "examples");
        Dialog dialog = Dialog.open("Examples", list);
        String group = "";
        for (Example example : Example.all()) {
            if (!example.group().equals(group)) {
                group = example.group();
                Dom.add(list, Dom.text("h3", "", group));
            }
            HTMLElement button = Dom.button("", "", () -> {
                dialog.close();
                workspace.open(example.document());
            });
            Dom.add(
                    list,
                    Dom.add(
                            button,
                            Dom.text("strong", "", example.title()),
                            Dom.text("span", "muted", example.note())));
        }
    }
}
