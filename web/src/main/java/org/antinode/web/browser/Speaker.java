package org.antinode.web.browser;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.antinode.tuning.Partial;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** Plays sounds by Web Audio. Nothing is set up before the first sound, which must come from a gesture. */
public final class Speaker {
    private static final int VOICES = 4;

    /** Leaves room for every voice at full strength, and for one more that is fading out. */
    private static final double VOICE_GAIN = 0.19;

    /** A partial is cut off after this many of its decay times. */
    private static final double DECAYS = 7;

    private final Deque<JSObject> ringing = new ArrayDeque<>();
    private @Nullable JSObject context;
    private @Nullable JSObject held;

    /** Gets ready to play, and returns whether this browser can. Call it within the gesture if the sound comes later. */
    public boolean wake() {
        context = resume(context);
        return context != null;
    }

    /** Plays a sound that dies away. The oldest one still ringing may have to make room. */
    public void play(List<Partial> sound) {
        if (ringing.size() == VOICES - 1) {
            fade(context, ringing.removeFirst());
        }
        JSObject voice = start(sound);
        if (voice != null) {
            ringing.addLast(voice);
        }
    }

    /** Plays a sound until the next is held; an empty one ends it. */
    public void hold(List<Partial> sound) {
        if (held != null) {
            fade(context, held);
        }
        held = start(sound);
    }

    private @Nullable JSObject start(List<Partial> sound) {
        if (sound.isEmpty() || !wake()) {
            return null;
        }
        JSObject voice = newVoice(context, VOICE_GAIN);
        for (Partial partial : sound) {
            addPartial(context, voice, partial.hz(), partial.amplitude(), partial.decay(), DECAYS * partial.decay());
        }
        return voice;
    }

    @JSBody(
            params = "context",
            script =
                    "try { var audio = context || new AudioContext(); audio.resume().catch(function () {}); return audio; }"
                            + " catch (error) { return null; }")
    private static native @Nullable JSObject resume(@Nullable JSObject context);

    // The sound starts a little ahead, once any voice that gave way to it has faded.
    @JSBody(
            params = {"audio", "level"},
            script =
                    "var gain = audio.createGain(), time = audio.currentTime + 0.04; gain.gain.value = 0; gain.gain.setValueAtTime(0, time);"
                            + " gain.gain.linearRampToValueAtTime(level, time + 0.004); gain.connect(audio.destination);"
                            + " return {out: gain, start: time, waves: []};")
    private static native JSObject newVoice(@Nullable JSObject audio, double level);

    @JSBody(
            params = {"audio", "voice", "hz", "amplitude", "decay", "life"},
            script =
                    "if (hz >= audio.sampleRate / 2) return; var wave = audio.createOscillator(), gain = audio.createGain();"
                            + " wave.frequency.value = hz; gain.gain.value = amplitude; wave.connect(gain); gain.connect(voice.out);"
                            + " wave.start(voice.start); voice.waves.push(wave);"
                            + " if (isFinite(decay)) { gain.gain.setTargetAtTime(0, voice.start, decay); wave.stop(voice.start + life); }")
    private static native void addPartial(
            @Nullable JSObject audio, JSObject voice, double hz, double amplitude, double decay, double life);

    @JSBody(
            params = {"audio", "voice"},
            script =
                    "var time = audio.currentTime; voice.out.gain.cancelScheduledValues(time); voice.out.gain.setTargetAtTime(0, time, 0.007);"
                            + " voice.waves.forEach(function (wave) { wave.stop(time + 0.06); });")
    private static native void fade(@Nullable JSObject audio, JSObject voice);
}
