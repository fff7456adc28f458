package org.antinode.format;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.antinode.input.InputError;
import org.antinode.input.Limits;
import org.antinode.json.Json;
import org.antinode.json.JsonArray;
import org.antinode.json.JsonObject;
import org.antinode.measure.Recording;
import org.antinode.measure.Ringing;
import org.antinode.units.Dimension;

/** The scripting API's {@code analyze}: a recording in, its peaks and spectrum out. */
public final class AnalyzeCall {
    private static final List<String> COMPRESSED = List.of("ID3", "OggS", "fLaC", "FORM", "caff", "#!AMR");

    private AnalyzeCall() {}

    /** Takes the bytes of a WAV file or a table; an {@link InputError} names what is wrong with it. */
    public static JsonObject ofFile(byte[] file, Json options, DoubleConsumer progress) {
        if (WavFile.isRiff(file) && file.length <= Limits.SOUND_BYTES) {
            return of(new WavFile(file), options, progress);
        }
        boolean compressed =
                WavFile.hasTag(file, 4, "ftyp") || (file.length > 1 && file[0] == -1 && (file[1] & 0xe6) == 0xe2);
        for (String tag : COMPRESSED) {
            compressed |= WavFile.hasTag(file, 0, tag);
        }
        if (compressed) {
            throw new InputError("", "This sound is not in the WAV format. Convert it to WAV, or record the tap here.");
        } else if (WavFile.hasTag(file, 0, "PK")) {
            throw new InputError("", "This is a zip file or a workbook. Unpack it, or export the table as CSV.");
        } else if (file.length > 2 * Limits.TEXT) {
            throw new InputError(
                    "",
                    "The limit is 32 MB for a WAV file, and 10 MB for a table. Keep only the seconds around one tap.");
        }
        return of(new SignalTable(TextFile.decode(file)), options, progress);
    }

    /** Takes a table's text, or sound as {@code {samples, rate}}; an {@link InputError} names what is wrong with it. */
    public static JsonObject run(Json source, Json options, DoubleConsumer progress) {
        if (source instanceof Json.Text text) {
            if (text.value().length() > 2 * Limits.TEXT) {
                throw new InputError("", "The limit is 10 MB for a table. Keep only the seconds around one tap.");
            }
            return of(new SignalTable(text.value()), options, progress);
        }
        if (!(source instanceof JsonObject)) {
            throw new InputError(
                    "",
                    "This is not a recording. Give a file's bytes as a Uint8Array, a table's text, or {samples, rate}.");
        }
        Fields fields = new Fields(source, "", List.of("samples", "rate"));
        double[] samples = fields.required("samples") instanceof Json.Numbers numbers
                ? numbers.values()
                : fields.quantities("samples", Dimension.NUMBER);
        return result(Recording.ofSound(samples, fields.quantity("rate", Dimension.FREQUENCY)), progress)
                .build();
    }

    private static JsonObject of(Channels channels, Json options, DoubleConsumer progress) {
        Fields fields = new Fields(options == Json.Literal.NULL ? JsonObject.EMPTY : options, "", List.of("channel"));
        int channel = fields.has("channel") ? fields.wholeNumber("channel", 0) : channels.liveliest();
        if (channel < 0 || channel >= channels.names().size()) {
            throw new InputError(
                    "channel",
                    "There is no such channel. Give one from 0 to "
                            + (channels.names().size() - 1) + ".");
        }
        return result(channels.recording(channel), progress)
                .put("channel", channel)
                .put("channels", JsonArray.of(channels.names(), Json.Text::new))
                .build();
    }

    private static JsonObject.Builder result(Recording recording, DoubleConsumer progress) {
        Ringing ringing = Ringing.of(recording, progress);
        return JsonObject.builder()
                .put(
                        "peaks",
                        JsonArray.of(
                                ringing.peaks(),
                                peak -> JsonObject.builder()
                                        .put("hz", peak.hz())
                                        .put("damping", peak.damping())
                                        .put("amplitude", peak.amplitude())
                                        .build()))
                .put("hz", Json.Numbers.of(ringing.spectrumHz()))
                .put("decibels", Json.Numbers.of(ringing.spectrumDecibels()))
                .put("rate", recording.rate())
                .put("start", ringing.start())
                .put("duration", ringing.duration())
                .put("warnings", ModesCall.warnings(ringing.warnings()));
    }
}
