package org.antinode.web.tuning;

import org.antinode.web.browser.Dom;
import org.antinode.web.browser.Speaker;
import org.antinode.web.controls.Screen;
import org.antinode.web.controls.Status;
import org.antinode.web.state.Workspace;
import org.teavm.jso.dom.html.HTMLElement;

/** The Violin tuning tab. */
public final class TuningScreen implements Screen {
    private final TuningState state;
    private final Status status;
    private final TuningPanel panel;
    private final Tuner tuner;
    private final InstrumentCard instrument;
    private final TuningResults results;
    private final HTMLElement element;

    public TuningScreen(Workspace workspace, Speaker speaker) {
        state = new TuningState(workspace);
        status = new Status(workspace);
        panel = new TuningPanel(state);
        tuner = new Tuner(state);
        instrument = new InstrumentCard(state, speaker, status.element());
        results = new TuningResults(state);
        HTMLElement inputs = Dom.el("section", "card panel", panel.element(), tuner.element())
                .withAttr("aria-label", "Inputs");
        element = Dom.el("div", "screen tuning", inputs, instrument.element(), results.element());
    }

    @Override
    public HTMLElement element() {
        return element;
    }

    @Override
    public void refresh() {
        state.update();
        boolean inPanel = panel.refresh();
        boolean inTable = results.refresh();
        status.show(state.error(), inPanel || inTable, Double.NaN);
        Dom.setClass(element, "stale", state.error() != null);
        instrument.refresh();
    }

    @Override
    public void leave() {
        tuner.stop();
        instrument.leave();
    }
}
