package org.antinode.web.study;

import java.util.List;
import org.antinode.equation.MathNode;
import org.antinode.equation.Step;
import org.antinode.web.browser.Dom;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.xml.Element;

/** Shows steps of working, with their equations as native MathML. */
final class MathView {
    /** In symbols: about what fits across a phone. */
    private static final int LONGEST_PART = 16;

    private MathView() {}

    static HTMLElement of(Step step) {
        HTMLElement section = Dom.el("div", "step", Dom.text("h2", "", step.title()));
        for (Step.Line line : step.lines()) {
            HTMLElement shown = Dom.el("p", "");
            if (!line.words().isEmpty()) {
                Dom.add(shown, Dom.text("span", "muted", line.words()));
            }
            line.equations().forEach(equation -> Dom.add(shown, equation(equation)));
            Dom.add(section, shown);
        }
        return section;
    }

    /** MathML does not break lines, so a long equation is cut before each sign at its top level that may start one. */
    private static HTMLElement equation(MathNode row) {
        HTMLElement whole = Dom.el("span", "equation");
        Element part = Dom.math("math", "");
        boolean related = false;
        boolean afterRelation = false;
        int since = 0;
        for (int i = 0; i < row.children().size(); i++) {
            MathNode child = row.children().get(i);
            boolean relation = child.text().equals("=");
            if (child.tag().equals("mo")
                    && ((relation && related) || (since > 4 && since + sizeOfTerm(row.children(), i) > LONGEST_PART))) {
                Dom.add(whole, part);
                part = Dom.math("math", "");
                part.appendChild(Dom.math("mspace", "")); // keeps the sign spaced as one between two terms
                since = 0;
            }
            related |= relation;
            since += sizeOf(child);
            part.setAttribute("displaystyle", "true");
            Element element = element(child);
            if (afterRelation && child.tag().equals("mo")) {
                element.setAttribute("form", "prefix");
            }
            afterRelation = relation;
            part.appendChild(element);
        }
        return Dom.add(whole, part);
    }

    /** From one sign up to the next. */
    private static int sizeOfTerm(List<MathNode> row, int sign) {
        int size = 1;
        for (int i = sign + 1; i < row.size() && !row.get(i).tag().equals("mo"); i++) {
            size += sizeOf(row.get(i));
        }
        return size;
    }

    private static int sizeOf(MathNode node) {
        int size = node.text().isEmpty() ? 0 : 1;
        for (MathNode child : node.children()) {
            size += sizeOf(child);
        }
        return size;
    }

    private static Element element(MathNode node) {
        Element element = Dom.math(node.tag(), node.text());
        if (node.isFunction()) {
            element.setAttribute("mathvariant", "normal");
        } else if (node.tag().equals("mspace")) {
            element.setAttribute("width", "0.2em");
        }
        node.children().forEach(child -> element.appendChild(element(child)));
        return element;
    }
}
