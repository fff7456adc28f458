package org.antinode.web.browser;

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
}
