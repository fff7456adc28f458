package org.antinode.web.drawing;

import java.util.function.DoubleConsumer;
import org.antinode.web.browser.Host;
import org.teavm.jso.browser.Window;

/** Runs a painter on every frame while playing, and not at all otherwise. A hidden page gets no frames. */
public final class Animation {
    private static final double LONGEST_FRAME = 0.1;

    private final DoubleConsumer painter;
    private boolean playing;
    private boolean requested;
    private double last;

    /** Takes the painter, which is told the seconds since the last frame. */
    public Animation(DoubleConsumer painter) {
        this.painter = painter;
    }

    public boolean isPlaying() {
        return playing;
    }

    public void setPlaying(boolean on) {
        if (on && !playing) {
            last = Host.now();
        }
        playing = on;
        request();
    }

    private void request() {
        if (playing && !requested) {
            requested = true;
            Window.requestAnimationFrame(time -> frame());
        }
    }

    private void frame() {
        requested = false;
        if (playing) {
            double now = Host.now();
            double elapsed = Math.min(LONGEST_FRAME, now - last);
            last = now;
            painter.accept(elapsed);
            request();
        }
    }
}
