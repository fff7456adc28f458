package org.antinode.web.browser;

import java.util.List;
import org.teavm.jso.JSBody;
import org.teavm.jso.browser.Window;

/** One piece of work that is put off to a task of its own, so that the browser can paint and take input before it. */
public final class Later {
    private int timer;

    /** Replaces whatever was put off before. */
    public void run(int milliseconds, Runnable work) {
        cancel();
        timer = Window.setTimeout(
                () -> {
                    timer = 0;
                    work.run();
                },
                milliseconds);
    }

    public void cancel() {
        if (timer != 0) {
            Window.clearTimeout(timer);
            timer = 0;
        }
    }

    public boolean isWaiting() {
        return timer != 0;
    }

    /** Runs each step in a task of its own. */
    public static void inTurn(List<Runnable> steps) {
        if (!steps.isEmpty()) {
            soon(() -> {
                steps.get(0).run();
                inTurn(steps.subList(1, steps.size()));
            });
        }
    }

    /** A message, since a timer is slowed in a hidden tab and when nested. */
    @JSBody(
            params = "action",
            script =
                    "var channel = new MessageChannel(); channel.port1.onmessage = function () { channel.port1.close(); action(); }; channel.port2.postMessage(0);")
    private static native void soon(Action action);
}
