package org.antinode.web.state;

import java.util.ArrayDeque;
import java.util.Deque;
import org.antinode.json.JsonObject;

/** Keeps the sound from a microphone, from just before a tap until it has had time to ring. */
public final class TapCapture {
    /** In s. */
    private static final double RINGING = 4;

    /** A tap is this many times louder than the quietest moment so far, within these levels. */
    private static final double SUDDEN = 6;

    private static final double FAINTEST = 0.01;
    private static final double SURELY_LOUD = 0.15;

    private final double rate;
    private final Deque<double[]> chunks = new ArrayDeque<>();
    private double quietest = 1;
    private int held;
    private boolean tapped;

    /** At a rate in Hz. */
    public TapCapture(double rate) {
        this.rate = rate;
    }

    /** Takes the next samples. While it waits, it keeps the last few seconds, in case a faint tap went unnoticed. */
    public void add(double[] chunk) {
        double peak = 0;
        for (double value : chunk) {
            peak = Math.max(peak, Math.abs(value));
        }
        boolean tap = !tapped && peak > Math.min(SURELY_LOUD, Math.max(FAINTEST, SUDDEN * quietest));
        quietest = peak > 0 ? Math.min(quietest, peak) : quietest; // a microphone starts with zeros
        while (!tapped && chunks.size() > 1 && (tap || held > RINGING * rate)) {
            held -= chunks.removeFirst().length;
        }
        tapped |= tap;
        chunks.addLast(chunk);
        held += chunk.length;
    }

    public boolean hasHeardTap() {
        return tapped;
    }

    public boolean isComplete() {
        return tapped && held >= RINGING * rate;
    }

    /** As the scripting API's {@code analyze} takes it. */
    public JsonObject sound() {
        double[] samples = new double[held];
        int at = 0;
        for (double[] chunk : chunks) {
            System.arraycopy(chunk, 0, samples, at, chunk.length);
            at += chunk.length;
        }
        return JsonObject.builder().put("samples", samples).put("rate", rate).build();
    }
}
