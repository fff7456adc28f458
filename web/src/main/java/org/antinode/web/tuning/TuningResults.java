package org.antinode.web.tuning;

import java.util.List;
import java.util.Optional;
import org.antinode.input.Words;
import org.antinode.tuning.StringSet;
import org.antinode.tuning.TunedString;
import org.antinode.units.Decimal;
import org.antinode.web.browser.Dom;
import org.antinode.web.controls.DataTable;
import org.antinode.web.controls.Export;
import org.antinode.web.controls.Figures;
import org.antinode.web.controls.TabStrip;
import org.teavm.jso.dom.html.HTMLElement;

/** The card of results: the strings, their stress, the overtones and the finger positions. */
final class TuningResults {
    private static final List<String> WORDS = List.of("strings", "stress", "overtones", "fingers");
    private static final List<String> LABELS =
            List.of("Strings", "Stress and stretch", "Overtones", "Finger positions");

    private final TuningState state;
    private final StringsTable strings;
    private final TabStrip strip;
    private final HTMLElement warnings = Dom.el("ul", "warnings result").withAttr("aria-label", "Warnings");
    private final HTMLElement others = Dom.el("div", "figures result");
    private final HTMLElement body;
    private final HTMLElement element;

    TuningResults(TuningState state) {
        this.state = state;
        strings = new StringsTable(state);
        strip = new TabStrip(
                "Results",
                LABELS,
                index -> state.workspace.show(state.workspace.view().with("results", WORDS.get(index))));
        body = Dom.el("div", "results-body", warnings, strings.element(), others)
                .withAttr("role", "tabpanel");
        element = Dom.el("section", "card results", strip.element(), body).withAttr("aria-label", "Results");
    }

    static Optional<StringFigures> figures(TuningState state) {
        StringSet set = state.solved();
        return set == null
                ? Optional.empty()
                : state.string(state.selected())
                        .map(string -> new StringFigures(
                                set, string, state.workspace.view().units()));
    }

    HTMLElement element() {
        return element;
    }

    /** Returns whether the document's fault stands beside a field that is in view. */
    boolean refresh() {
        int open = Math.max(0, WORDS.indexOf(state.workspace.view().results()));
        strip.show(open);
        body.setAttribute("aria-label", LABELS.get(open));
        strings.element().setHidden(open != 0);
        Dom.fill(warnings);
        Dom.fill(others);
        StringSet set = state.solved();
        if (set != null) {
            set.warnings().forEach(warning -> Dom.add(warnings, Dom.text("li", "", warning.message())));
            figures(state).ifPresent(figures -> fill(open, set, figures));
        }
        return strings.refresh() && open == 0;
    }

    private void fill(int open, StringSet set, StringFigures figures) {
        TunedString selected = set.strings().get(state.selected());
        String name = "The " + selected.note().label() + " string";
        if (open == 1) {
            add("Stress and stretch", "Stress is that in the core of a wound string.", figures.stresses());
            for (int turn = 0; turn < set.strings().size(); turn++) {
                TunedString string = set.strings()
                        .get((state.selected() + turn) % set.strings().size());
                if (string.isPlain()) {
                    add(
                            "Stress by gauge",
                            "At a given pitch a plain string's stress is 4ρL²f², whatever its gauge.",
                            figures.gauges(string));
                    break;
                }
            }
        } else if (open == 2) {
            add(
                    "Overtones",
                    selected.inharmonicity().isPresent()
                            ? name + " has inharmonicity B = "
                                    + Decimal.significant(
                                            selected.inharmonicity().getAsDouble(), 3) + "."
                            : name + " needs " + (selected.stress().isPresent() ? "" : "a core and ")
                                    + "a material with E to show its stiffness.",
                    figures.overtones());
        } else if (open == 3) {
            add("Finger positions", name + ", stopped.", figures.fingerPositions());
            add("Natural harmonics", name + ", lightly touched.", figures.harmonics());
        }
    }

    private void add(String name, String sentence, Figures figures) {
        DataTable table = new DataTable(name);
        figures.showIn(table, state.workspace.view().digits());
        Export export = new Export(
                Words.lower(name).replace(' ', '-') + ".csv", (then, tell) -> then.accept(figures.toTable()));
        Dom.add(others, Dom.el("footer", "", Dom.text("span", "muted", sentence), export.element()), table.element());
    }
}
