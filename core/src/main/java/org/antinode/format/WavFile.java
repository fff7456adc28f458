package org.antinode.format;

import java.util.ArrayList;
import java.util.List;
import org.antinode.input.InputError;
import org.antinode.measure.Recording;

/** The channels of a WAV file of whole or floating-point samples, from −1 to 1. */
final class WavFile implements Channels {
    private static final int PCM = 1;
    private static final int FLOAT = 3;
    private static final int EXTENSIBLE = 0xfffe;
    private static final String MEND = " Save it again as WAV with 16-bit PCM.";

    private final byte[] bytes;
    private int encoding;
    private int channels;
    private int rate;
    private int width;
    private int start;
    private int frames;
    private boolean cutOff;

    /** Reads a file for which {@link #isRiff} holds. */
    WavFile(byte[] bytes) {
        this.bytes = bytes;
        if (!hasTag(bytes, 0, "RIFF") || !hasTag(bytes, 8, "WAVE")) {
            throw new InputError("", "This is not a plain WAV file." + MEND);
        }
        for (int at = 12; start == 0; ) {
            if (at + 8 > bytes.length) {
                throw new InputError("", "This WAV file is cut off or damaged: it has no samples." + MEND);
            }
            int given = whole(at + 4, 4);
            int left = bytes.length - at - 8;
            int size = given < 0 || given > left ? left : given;
            if (hasTag(bytes, at, "fmt ") && size >= 16) {
                readFormat(at + 8, size);
            } else if (hasTag(bytes, at, "data") && channels > 0) {
                start = at + 8;
                // A recorder that streams cannot know the size, and writes zero or the most.
                frames = (size == 0 ? left : size) / (channels * width);
                cutOff = given > left && given < 0x7fff0000;
            }
            at += 8 + size + size % 2;
        }
    }

    static boolean isRiff(byte[] bytes) {
        return hasTag(bytes, 0, "RIFF") || hasTag(bytes, 0, "RIFX") || hasTag(bytes, 0, "RF64");
    }

    static boolean hasTag(byte[] bytes, int at, String tag) {
        boolean same = at + tag.length() <= bytes.length;
        for (int i = 0; same && i < tag.length(); i++) {
            same = bytes[at + i] == tag.charAt(i);
        }
        return same;
    }

    private void readFormat(int at, int size) {
        encoding = whole(at, 2) & 0xffff;
        encoding = encoding == EXTENSIBLE && size >= 26 ? whole(at + 24, 2) : encoding;
        channels = whole(at + 2, 2);
        rate = whole(at + 4, 4);
        width = (whole(at + 14, 2) + 7) / 8;
        if (!(encoding == PCM ? width >= 1 && width <= 4 : encoding == FLOAT && (width == 4 || width == 8))) {
            throw new InputError("", "This WAV file is compressed, or in an encoding that cannot be read here." + MEND);
        }
        if (channels < 1
                || channels > MOST
                || rate < 1
                || whole(at + 12, 2) != channels * width
                || whole(at + 8, 4) != rate * channels * width) {
            throw new InputError(
                    "", "This WAV file's header is damaged: its rate, channels and sizes disagree." + MEND);
        }
    }

    /** Signed, with its low byte first. */
    private int whole(int at, int size) {
        int value = bytes[at + size - 1];
        for (int i = size - 2; i >= 0; i--) {
            value = value << 8 | (bytes[at + i] & 0xff);
        }
        return value;
    }

    @Override
    public List<String> names() {
        List<String> names = new ArrayList<>();
        for (int i = 0; i < channels; i++) {
            names.add(channels == 2 ? (i == 0 ? "Left" : "Right") : "Channel " + (i + 1));
        }
        return names;
    }

    @Override
    public double[] values(int channel) {
        double[] samples = new double[frames];
        double fullScale = Math.pow(2, 8 * width - 1);
        for (int i = 0, at = start + channel * width; i < frames; i++, at += channels * width) {
            if (encoding == FLOAT) {
                samples[i] = width == 4 ? Float.intBitsToFloat(whole(at, 4)) : wide(whole(at + 4, 4), whole(at, 4));
            } else {
                samples[i] = (width == 1 ? (bytes[at] & 0xff) - 128 : whole(at, width)) / fullScale;
            }
        }
        return samples;
    }

    /** A double from its halves, without a long, which is slow in JavaScript. */
    private static double wide(int high, int low) {
        int exponent = (high >>> 20) & 0x7ff;
        double fraction = 1 + (high & 0xfffff) * 0x1p-20 + (low >>> 1) * 0x1p-51;
        return exponent == 0 ? 0 : (high < 0 ? -fraction : fraction) * Math.pow(2, exponent - 1023);
    }

    @Override
    public Recording recording(int channel) {
        Recording recording = Recording.ofSound(values(channel), rate);
        if (cutOff) {
            recording.warn("The file is cut off. What there is of it is used.");
        }
        return recording;
    }
}
