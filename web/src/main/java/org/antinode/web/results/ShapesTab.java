package org.antinode.web.results;

import java.util.ArrayList;
import java.util.List;
import org.antinode.format.Table;
import org.antinode.json.Json;
import org.antinode.json.JsonArray;
import org.antinode.model.Member;
import org.antinode.units.Decimal;
import org.antinode.web.browser.Dom;
import org.antinode.web.controls.Choice;
import org.antinode.web.controls.CountField;
import org.antinode.web.controls.DataTable;
import org.antinode.web.controls.Export;
import org.antinode.web.controls.Pager;
import org.antinode.web.state.ModeRow;
import org.antinode.web.state.Scaling;
import org.antinode.web.state.ShapeUnit;
import org.antinode.web.state.ShownUnit;
import org.antinode.web.state.Solution;
import org.antinode.web.state.View;
import org.antinode.web.state.Workspace;
import org.teavm.jso.dom.html.HTMLElement;

/** The table of the chosen shapes at evenly spaced stations. */
final class ShapesTab implements ResultsTab {
    /** Below this share of a column's peak, a value is rounding noise. */
    private static final double NOISE = 1e-11;

    /** More would hold up a tablet. Copying and saving take every row. */
    private static final int ROWS_IN_A_PAGE = 101;

    private record Column(String heading, List<Double> values) {}

    private final Workspace workspace;
    private final DataTable table = new DataTable("Mode shapes");
    private final HTMLElement chips =
            Dom.el("div", "chips").withAttr("role", "group").withAttr("aria-label", "Modes in the table");
    private final HTMLElement caption = Dom.el("span", "muted");
    private final Pager pager = new Pager(ROWS_IN_A_PAGE, this::fillTable);
    private final HTMLElement pages = Dom.el("div", "").withAttr("tabindex", "-1");
    private final CountField stations;
    private final Choice scaling;
    private final HTMLElement element;
    private final List<Column> columns = new ArrayList<>();

    ShapesTab(Workspace workspace) {
        this.workspace = workspace;
        stations = new CountField(
                "Stations",
                2,
                View.MOST_STATIONS,
                number -> workspace.show(workspace.view().with("stations", number)));
        scaling = new Choice(
                "Normalisation", word -> workspace.show(workspace.view().with("normalize", word)));
        for (Scaling each : Scaling.values()) {
            scaling.option(each.word(), each.label());
        }
        element = Dom.el(
                "div",
                "shapes",
                Dom.el(
                        "div",
                        "settings",
                        Dom.el("div", "setting", Dom.text("span", "", "Modes"), chips),
                        stations.element(),
                        scaling.element()),
                Dom.el(
                        "footer",
                        "",
                        caption,
                        new Export("shapes.csv", (then, tell) -> then.accept(toTable())).element()),
                pages,
                table.element());
    }

    @Override
    public HTMLElement element() {
        return element;
    }

    @Override
    public void show(Solution solution) {
        View view = workspace.view();
        stations.show(view.stations());
        scaling.show(view.scaling().word());
        List<ModeRow> chosen = chosen(solution, view);
        showChips(solution.listed(view), chosen);
        collectColumns(solution, chosen, view);
        fillTable();
    }

    private void fillTable() {
        View view = workspace.view();
        int rows = columns.get(0).values.size();
        String focused = Dom.focusedName(pages);
        Dom.fill(pages, pager.controls("stations", rows));
        if (!focused.isEmpty()) {
            Dom.focusNamed(pages, focused);
        }
        List<String> headings = new ArrayList<>();
        columns.forEach(column -> headings.add(column.heading));
        table.reset(headings);
        for (int i = pager.first(rows); i < pager.end(rows); i++) {
            HTMLElement row = table.addRow();
            for (int c = 0; c < columns.size(); c++) {
                double value = columns.get(c).values.get(i);
                Dom.add(
                        row,
                        c < 2
                                ? DataTable.cell(Decimal.brief(value, view.digits()))
                                : DataTable.cell(value, view.digits()));
            }
        }
    }

    /** The mode in the drawing, and any others that the user ticked. */
    private static List<ModeRow> chosen(Solution solution, View view) {
        ModeRow selected = solution.selected(view);
        List<ModeRow> chosen = solution.listed(view);
        chosen.removeIf(mode ->
                !view.tabulated().contains(mode.number()) && (selected == null || mode.number() != selected.number()));
        return chosen;
    }

    private void showChips(List<ModeRow> listed, List<ModeRow> chosen) {
        String focused = Dom.focusedName(chips);
        List<Integer> numbers = new ArrayList<>();
        chosen.forEach(mode -> numbers.add(mode.number()));
        Dom.fill(chips);
        for (ModeRow mode : listed) {
            HTMLElement chip = Dom.button("chip", mode.shortName(), () -> toggle(numbers, mode.number()))
                    .withAttr("aria-label", mode.name());
            Dom.setFlag(chip, "aria-pressed", numbers.contains(mode.number()));
            Dom.add(chips, chip);
        }
        if (!focused.isEmpty()) {
            Dom.focusNamed(chips, focused);
        }
    }

    /** The drawing follows to the mode ticked last. The last tick cannot be removed. */
    private void toggle(List<Integer> numbers, Integer number) {
        List<Integer> next = new ArrayList<>(numbers);
        if (!next.remove(number)) {
            next.add(number);
        }
        if (!next.isEmpty()) {
            int drawn = next.remove(next.size() - 1);
            workspace.show(workspace
                    .view()
                    .with("mode", drawn)
                    .with("shapes", JsonArray.of(next, each -> new Json.Num(each))));
        }
    }

    private void collectColumns(Solution solution, List<ModeRow> chosen, View view) {
        Member member = solution.member();
        ShownUnit length = workspace.lengthUnit(member);
        double[] x = solution.stations();
        columns.clear();
        columns.add(column("x/L", x, 0, 1 / member.length()));
        columns.add(column("x (" + length.symbol() + ")", x, 0, 1 / length.size()));
        for (ModeRow mode : chosen) {
            ShapeUnit unit = ShapeUnit.of(solution, mode, view);
            Dom.setText(caption, unit.heading());
            columns.add(
                    column(mode.name(), mode.values(view.field(member.kind())), solution.grid().length, unit.factor()));
        }
    }

    private static Column column(String heading, double[] source, int from, double factor) {
        double peak = 0;
        for (double value : source) {
            peak = Math.max(peak, Math.abs(value));
        }
        List<Double> values = new ArrayList<>();
        for (int i = from; i < source.length; i++) {
            values.add(Math.abs(source[i]) < NOISE * peak ? 0 : source[i] * factor);
        }
        return new Column(heading, values);
    }

    private Table toTable() {
        List<String> headings = new ArrayList<>();
        for (Column column : columns) {
            headings.add(column.heading + (headings.size() < 2 ? "" : ": " + caption.getTextContent()));
        }
        Table out = new Table(headings);
        for (int i = 0; i < columns.get(0).values.size(); i++) {
            out.row();
            for (Column column : columns) {
                out.number(column.values.get(i));
            }
        }
        return out;
    }
}
