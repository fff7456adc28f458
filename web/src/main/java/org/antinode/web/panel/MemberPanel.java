package org.antinode.web.panel;

import java.util.Optional;
import java.util.function.Supplier;
import org.antinode.input.InputError;
import org.antinode.units.Dimension;
import org.antinode.web.browser.Dom;
import org.antinode.web.controls.Form;
import org.antinode.web.state.Solution;
import org.antinode.web.state.Tab;
import org.antinode.web.state.Workspace;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/** The input panel: ends, segments and attachments. */
public final class MemberPanel {
    private final Workspace workspace;
    private final Form form;
    private final SegmentRows segments;
    private final AttachmentRows attachments;
    private final PhysicsRows physics;
    private @Nullable InputError error;

    /** A panel for the workspace's document. {@code lastSolution} gives the last that had no fault, if any. */
    public MemberPanel(Workspace workspace, Supplier<Optional<Solution>> lastSolution) {
        this.workspace = workspace;
        form = new Form(workspace, "form");
        segments = new SegmentRows(workspace, form, this::redraw);
        attachments = new AttachmentRows(
                workspace, form, this::redraw, () -> lastSolution.get().map(Solution::member));
        physics = new PhysicsRows(workspace, form, lastSolution);
    }

    public HTMLElement element() {
        return form.element();
    }

    /** Shows the document, and returns whether its fault, if it has one, stands beside a field. */
    public boolean refresh(@Nullable InputError fault) {
        error = fault;
        return redraw();
    }

    private boolean redraw() {
        return form.refresh(
                workspace.tab().word() + workspace.theory().word() + segments.layout() + attachments.layout(),
                this::build,
                error);
    }

    private void build() {
        HTMLElement ends = Dom.el(
                "div",
                "edit-ends",
                Dom.text("h2", "", "Ends"),
                EndChooser.row(workspace, form, "left"),
                EndChooser.row(workspace, form, "right"));
        HTMLElement member =
                Dom.el("div", "edit-member", Dom.text("h2", "", workspace.tab().label()));
        if (workspace.tab() == Tab.STRING) {
            Dom.add(
                    member,
                    Dom.el(
                            "div",
                            "edit-physics",
                            Form.row("Tension", form.quantity("tension", "Tension", Dimension.FORCE))));
        }
        segments.build(member);
        HTMLElement attached = Dom.el(
                "div",
                "edit-attachments",
                Dom.text("h2", "", "On the " + workspace.tab().word()));
        attachments.build(attached);
        physics.build(Dom.add(form.element(), ends, member, attached));
    }
}
