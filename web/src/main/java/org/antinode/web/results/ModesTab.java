package org.antinode.web.results;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.antinode.input.InputError;
import org.antinode.input.Limits;
import org.antinode.model.Kind;
import org.antinode.model.Member;
import org.antinode.units.Decimal;
import org.antinode.units.Dimension;
import org.antinode.units.Quantity;
import org.antinode.web.browser.Dom;
import org.antinode.web.browser.Engine;
import org.antinode.web.browser.Later;
import org.antinode.web.controls.CountField;
import org.antinode.web.controls.DataTable;
import org.antinode.web.controls.Export;
import org.antinode.web.controls.Jobs;
import org.antinode.web.controls.Pager;
import org.antinode.web.state.ModeRow;
import org.antinode.web.state.RunningSpeed;
import org.antinode.web.state.ShownUnit;
import org.antinode.web.state.Solution;
import org.antinode.web.state.UnitSystem;
import org.antinode.web.state.View;
import org.antinode.web.state.Workspace;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/** The table of natural frequencies, a page at a time, with the details of the selected mode. */
final class ModesTab implements ResultsTab {
    private static final int MORE = 6;
    private static final int MOST_NODES_LISTED = 30;

    private final Workspace workspace;
    private final DataTable table = new DataTable("Natural frequencies");
    private final HTMLElement pages = Dom.el("div", "");
    private final HTMLElement totals = Dom.el("span", "muted");
    private final HTMLElement details = Dom.el("p", "details");
    private final HTMLElement rigid = Dom.button("link", "", this::toggleRigidModes);
    private final HTMLElement more = Dom.button("link", "More modes", this::showMore);
    private final CountField count;
    private final CountField digits;
    private final ModesExport export;
    private final Comparison comparison;
    private final Later drawLater = new Later();
    private final HTMLElement running = Dom.el("p", "remark");
    private final HTMLElement element;
    private @Nullable Solution shown;

    ModesTab(Workspace workspace, Engine engine, Runnable onNews) {
        comparison = new Comparison(workspace, new Jobs(engine, onNews));
        this.workspace = workspace;
        count = new CountField(
                "Number of modes",
                1,
                Limits.MODES,
                number -> workspace.show(workspace.view().with("count", number)));
        digits = new CountField(
                "Significant figures",
                3,
                15,
                number -> workspace.show(workspace.view().with("digits", number)));
        export = new ModesExport(workspace, engine, comparison);
        HTMLElement solve = Dom.button(
                        "link leaves", "Solve for…", () -> SolveDialog.open(workspace, engine, requireNonNull(shown)))
                .withAttr("aria-haspopup", "dialog");
        element = Dom.el(
                "div",
                "modes",
                running,
                comparison.sentence(),
                table.element(),
                pages,
                Dom.el(
                        "footer",
                        "",
                        Dom.el("div", "", totals, rigid),
                        Dom.el("div", "", solve, more, new Export("modes.csv", export).element())),
                details,
                Dom.el("div", "settings", comparison.chooser(), count.element(), digits.element()));
        element.setTabIndex(-1);
    }

    @Override
    public HTMLElement element() {
        return element;
    }

    @Override
    public void show(Solution solution) {
        View view = workspace.view();
        String focused = Dom.focusedName(table.element()) + Dom.focusedName(pages);
        ModeRow selected = solution.selected(view);
        shown = solution;
        comparison.update(solution);
        boolean exhausted = solution.modes().size() <= view.lastOnPage() - view.firstOnPage();
        Optional<RunningSpeed> speed = Optional.empty();
        try {
            speed = RunningSpeed.of(view);
            Dom.setText(
                    running,
                    speed.map(own -> own.verdict(solution.modes(), exhausted)).orElse(""));
        } catch (InputError error) {
            Dom.setText(running, "The running speed under Sweep is not checked. " + error.reason());
        }
        fillTable(solution, selected, speed, view);
        int total = exhausted ? view.firstOnPage() - 1 + solution.modes().size() : view.count();
        Dom.fill(
                pages,
                Pager.controls(
                        "modes",
                        view.firstOnPage() - 1,
                        Math.min(total, view.lastOnPage()),
                        total,
                        View.PAGE,
                        index -> select(index + 1)));
        if (!focused.isEmpty()) {
            Dom.focusNamed(element, focused);
        }
        more.setHidden(exhausted || view.count() == Limits.MODES);
        count.show(view.count());
        digits.show(view.digits());
        showTotals(solution, view);
        Dom.setText(details, selected == null ? "" : details(solution.member(), selected, view));
        export.setSolution(solution);
    }

    @Override
    public void leave() {
        comparison.leave();
    }

    private void fillTable(Solution solution, @Nullable ModeRow selected, Optional<RunningSpeed> speed, View view) {
        List<ModeRow> modes = solution.modes();
        boolean uniform = false;
        for (ModeRow mode : modes) {
            uniform |= mode.get("betaL") > 0 && comparison.headings().isEmpty();
        }
        double period = modes.isEmpty() ? 1 : modes.get(0).get("period");
        int prefix = period >= 1 ? 0 : period >= 1e-3 ? 1 : period >= 1e-6 ? 2 : 3;
        List<String> headings = new ArrayList<>(List.of(
                "Mode",
                "Shape",
                "f (Hz)",
                "ω (rad/s)",
                "Period (" + List.of("s", "ms", "µs", "ns").get(prefix) + ")"));
        headings.addAll(comparison.headings());
        if (uniform) {
            headings.add("βL");
        }
        // A comparison's columns take the place of the last two, so that the table still fits.
        boolean roomy = comparison.headings().isEmpty();
        if (roomy) {
            headings.add(solution.member().kind() == Kind.SHAFT ? "Effective inertia" : "Effective mass");
        }
        table.reset(headings);
        double unit = Math.pow(1000, prefix);
        List<HTMLElement> pictures = new ArrayList<>();
        for (ModeRow mode : solution.listed(view)) {
            comparison.addOtherPlane(table, mode.hz(), unit, headings.size());
            pictures.add(Dom.el("td", "", Thumbnail.blank()));
            HTMLElement button = Dom.text("button", "", mode.shortName())
                    .withAttr("type", "button")
                    .withAttr("aria-label", mode.name());
            boolean chosen = selected != null && selected.number() == mode.number();
            Dom.setFlag(button, "aria-pressed", chosen);
            HTMLElement row = table.addRow(
                    Dom.el("td", "", button),
                    pictures.get(pictures.size() - 1),
                    frequencyCell(mode, speed, view),
                    DataTable.cell(mode.get("omega"), view.digits()),
                    DataTable.cell(mode.get("period") * unit, view.digits()));
            comparison.addCells(row, mode);
            if (uniform) {
                Dom.add(row, DataTable.cell(mode.get("betaL"), view.digits()));
            }
            double share = solution.totalMass() > 0 ? mode.get("effectiveMass") / solution.totalMass() : 0;
            if (roomy) {
                Dom.add(row, DataTable.cell(Decimal.fixed(100 * share, Math.max(1, view.digits() - 4)) + " %", share));
            }
            Dom.setClass(row, "selected", chosen);
            Dom.on(row, "click", () -> select(mode.number()));
        }
        Thumbnail.drawAll(pictures, solution, view, drawLater);
    }

    private static HTMLElement frequencyCell(ModeRow mode, Optional<RunningSpeed> speed, View view) {
        HTMLElement cell = DataTable.cell(mode.hz(), view.digits());
        if (speed.isPresent() && speed.get().isNear(mode.hz())) {
            HTMLElement flag = Dom.text("span", "flag", "⚠")
                    .withAttr("role", "img")
                    .withAttr("aria-label", "Near the running speed");
            cell.insertBefore(flag, cell.getFirstChild());
        }
        return cell;
    }

    private void showTotals(Solution solution, View view) {
        boolean shaft = solution.member().kind() == Kind.SHAFT;
        int rigidCount = solution.rigidModes().size();
        String mass =
                view.units().format(shaft ? Dimension.INERTIA : Dimension.MASS, solution.totalMass(), view.digits());
        Dom.setText(
                totals,
                (shaft ? "Total inertia " : "Total mass ")
                        + mass
                        + (solution.bucklingFactor() > 0
                                ? " · buckling factor " + Decimal.significant(solution.bucklingFactor(), view.digits())
                                : rigidCount == 0 ? " · no rigid-body modes" : ""));
        rigid.setHidden(rigidCount == 0);
        Dom.setText(
                rigid,
                (view.showsRigidModes() ? "Hide " : "Show ")
                        + rigidCount
                        + (rigidCount == 1 ? " rigid-body mode" : " rigid-body modes"));
    }

    private String details(Member member, ModeRow mode, View view) {
        ShownUnit unit = workspace.lengthUnit(member);
        String text = mode.name() + ". " + mode.describeNodes(unit, view.digits(), MOST_NODES_LISTED) + ".";
        if (mode.get("wavelength") > 0) {
            boolean si = view.units() == UnitSystem.SI;
            double speed = mode.get("phaseSpeed") / (si ? 1 : Quantity.sizeOf("ft", Dimension.LENGTH));
            text += " Wavelength " + unit.format(mode.get("wavelength"), view.digits()) + ", phase speed "
                    + Decimal.significant(speed, view.digits()) + (si ? " m/s." : " ft/s.");
        }
        return text + " Participation factor " + ModesExport.participation(member.kind(), mode, view) + ".";
    }

    private void select(int number) {
        // Rigid-body modes stay listed once the user moves on from one.
        workspace.show(workspace
                .view()
                .with("rigid", workspace.view().showsRigidModes())
                .with("mode", number));
    }

    private void toggleRigidModes() {
        View view = workspace.view();
        boolean show = !view.showsRigidModes();
        workspace.show(view.with("rigid", show).with("mode", show ? -1 : Math.max(1, view.mode())));
    }

    private void showMore() {
        View view = workspace.view();
        View longer = view.with("count", Math.min(Limits.MODES, view.count() + MORE));
        workspace.show(longer.lastOnPage() > view.lastOnPage() ? longer : longer.with("mode", view.count() + 1));
    }
}
