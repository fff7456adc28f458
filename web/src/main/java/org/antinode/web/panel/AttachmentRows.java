package org.antinode.web.panel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.antinode.format.AttachmentType;
import org.antinode.format.Key;
import org.antinode.format.ModelReader;
import org.antinode.input.Words;
import org.antinode.json.JsonObject;
import org.antinode.model.Member;
import org.antinode.units.Dimension;
import org.antinode.web.browser.Dom;
import org.antinode.web.controls.Choice;
import org.antinode.web.controls.Form;
import org.antinode.web.controls.Pager;
import org.antinode.web.controls.PositionField;
import org.antinode.web.controls.QuantityField;
import org.antinode.web.state.Names;
import org.antinode.web.state.NewAttachment;
import org.antinode.web.state.Workspace;
import org.teavm.jso.dom.html.HTMLElement;

/** The controls of the attachments, and the buttons that add one. */
final class AttachmentRows {
    private static final int PAGE = 12;
    private static final int OWN_BUTTONS = 2;

    private final Workspace workspace;
    private final Form form;
    private final Pager pager;
    private final Supplier<Optional<Member>> lastMember;

    AttachmentRows(Workspace workspace, Form form, Runnable redraw, Supplier<Optional<Member>> lastMember) {
        this.workspace = workspace;
        this.form = form;
        this.lastMember = lastMember;
        pager = new Pager(PAGE, redraw);
    }

    String layout() {
        List<JsonObject> attachments = workspace.document().objects("attachments");
        StringBuilder layout = new StringBuilder("|" + attachments.size() + "|" + pager.first(attachments.size()));
        for (int i = pager.first(attachments.size()); i < pager.end(attachments.size()); i++) {
            layout.append('|').append(attachments.get(i).text("type", ""));
        }
        return layout.toString();
    }

    void build(HTMLElement panel) {
        List<JsonObject> attachments = workspace.document().objects("attachments");
        List<String> names = Names.numbered(attachments);
        Dom.add(panel, pager.controls("attachments", attachments.size()));
        for (int i = pager.first(attachments.size()); i < pager.end(attachments.size()); i++) {
            Dom.add(panel, row("attachments[" + i + "]", attachments.get(i), names.get(i)));
        }
        Dom.add(panel, adders());
    }

    /** The position and the main value share a line, if the value's unit is short enough. Others go beneath. */
    private HTMLElement row(String path, JsonObject attachment, String name) {
        AttachmentType type = Names.typeOf(attachment).orElse(AttachmentType.SUPPORT);
        List<QuantityField> firstLine = new ArrayList<>();
        firstLine.add(form.bind(new PositionField(workspace, path + ".at", name + " position")));
        HTMLElement further = Dom.el("div", "inset");
        for (Key key : type.keys(workspace.tab().kind())) {
            boolean rotary = type == AttachmentType.MASS && key.name().equals("inertia");
            String caption = rotary ? "rotary inertia" : key.name();
            String fieldName = key.name().equals(type.word()) ? name : name + " " + caption;
            QuantityField field = form.quantity(path + "." + key.name(), fieldName, key.dimension());
            if (firstLine.size() == 1
                    && (key.dimension() == Dimension.MASS || key.dimension() == Dimension.STIFFNESS)) {
                firstLine.add(field);
            } else {
                Dom.add(further, Form.row(Words.capitalized(caption), rotary ? field.optional("0") : field));
            }
        }
        HTMLElement line = Form.row(name, firstLine.toArray(new QuantityField[0]));
        return Dom.el("div", "attachment", line, form.remover(path, name), further);
    }

    private HTMLElement adders() {
        List<AttachmentType> types = AttachmentType.on(workspace.tab().kind());
        HTMLElement adders = Dom.el("div", "adders");
        Choice more = new Choice(
                        "Add another attachment",
                        word -> AttachmentType.WORDS.find(word).ifPresent(this::add))
                .option("", "+ More");
        form.watch(() -> more.show(""));
        for (AttachmentType type : types) {
            if (types.indexOf(type) < OWN_BUTTONS) {
                Dom.add(adders, Dom.button("", "+ " + Names.of(type), () -> add(type)));
            } else {
                more.option(type.word(), Names.of(type));
            }
        }
        return Dom.add(adders, more.element());
    }

    private void add(AttachmentType type) {
        int index = workspace.document().objects("attachments").size();
        Member member = lastMember
                .get()
                .orElseGet(() -> ModelReader.read(workspace.tab().firstDocument()));
        pager.reveal(index);
        workspace.set(
                "attachments[" + index + "]",
                NewAttachment.suggest(type, member, workspace.view().units()));
    }
}
