package org.antinode.web.panel;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.antinode.format.Key;
import org.antinode.json.Json;
import org.antinode.model.Kind;
import org.antinode.model.Member;
import org.antinode.model.Segment;
import org.antinode.model.Theory;
import org.antinode.units.Decimal;
import org.antinode.units.Dimension;
import org.antinode.web.browser.Dom;
import org.antinode.web.controls.Choice;
import org.antinode.web.controls.Form;
import org.antinode.web.state.Names;
import org.antinode.web.state.Solution;
import org.antinode.web.state.Workspace;
import org.teavm.jso.dom.html.HTMLElement;

/** The fold with a beam's theory and axial force, and any member's foundation. Closed, it says what is in force. */
final class PhysicsRows {
    private final Workspace workspace;
    private final Form form;
    private final Supplier<Optional<Solution>> lastSolution;
    private boolean open;

    PhysicsRows(Workspace workspace, Form form, Supplier<Optional<Solution>> lastSolution) {
        this.workspace = workspace;
        this.form = form;
        this.lastSolution = lastSolution;
    }

    void build(HTMLElement panel) {
        Kind kind = workspace.tab().kind();
        boolean beam = kind == Kind.BEAM;
        HTMLElement body = Dom.el("div", "");
        HTMLElement summary = Dom.el("p", "muted");
        HTMLElement toggle = Dom.text("button", "fold", beam ? "Theory, axial load, foundation" : "Foundation")
                .withAttr("type", "button");
        Runnable update = () -> {
            body.setHidden(!open);
            Dom.setFlag(toggle, "aria-expanded", open);
        };
        Dom.on(toggle, "click", () -> {
            open = !open;
            update.run();
            Dom.reveal(summary);
        });
        if (beam) {
            Choice theory = new Choice("Theory", word -> workspace.set("theory", new Json.Text(word)));
            for (Theory each : Theory.values()) {
                theory.option(each.word(), Names.of(each));
            }
            Dom.add(
                    body,
                    form.row(
                            "Theory", "theory", theory, () -> workspace.theory().word()),
                    Form.row(
                            "Axial force",
                            form.quantity("tension", "Axial force", Dimension.FORCE)
                                    .optional("negative compresses")));
        }
        if (workspace.get("segments[1]") == null) {
            Dom.add(
                    body,
                    Form.row(
                            "Foundation",
                            form.quantity(
                                            "segments[0].foundation",
                                            "Foundation",
                                            Key.foundation(kind).dimension())
                                    .optional("none")));
        } else {
            Dom.add(body, Dom.text("p", "muted", "Each segment has its own foundation, above."));
        }
        form.bind(error -> {
            open |= error != null
                    && (List.of("theory", "segments[0].foundation").contains(error.path())
                            || (beam && error.path().equals("tension")));
            update.run();
            Dom.setText(summary, lastSolution.get().map(this::describe).orElse(""));
            return false;
        });
        Dom.add(panel, Dom.el("div", "physics edit-physics", toggle, body, summary));
    }

    private String describe(Solution solution) {
        Member member = solution.member();
        boolean bedded = false;
        for (Segment segment : member.segments()) {
            bedded |= segment.foundation() > 0;
        }
        if (member.kind() != Kind.BEAM) {
            return bedded ? "On an elastic foundation" : "None";
        }
        String load = Names.axialLoad(member, workspace.view().units());
        return Names.of(member.theory()) + " · " + (load.isEmpty() ? "no axial load" : load)
                + (solution.bucklingFactor() > 0
                        ? " · buckles at " + Decimal.brief(solution.bucklingFactor(), 4) + " times that"
                        : "")
                + (bedded ? " · on a foundation" : "");
    }
}
