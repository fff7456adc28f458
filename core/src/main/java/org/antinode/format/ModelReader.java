package org.antinode.format;

import java.util.ArrayList;
import java.util.List;
import org.antinode.input.InputError;
import org.antinode.json.Json;
import org.antinode.json.JsonObject;
import org.antinode.model.Axis;
import org.antinode.model.Kind;
import org.antinode.model.Member;
import org.antinode.model.Segment;
import org.antinode.model.Theory;
import org.antinode.units.Dimension;

/** Reads a model document, as docs/format.md describes it. */
public final class ModelReader {
    private static final List<String> KEYS =
            List.of("format", "title", "kind", "left", "right", "theory", "tension", "segments", "attachments", "view");

    private ModelReader() {}

    /**
     * Reads a document's JSON text.
     *
     * @throws InputError with the path of the first fault
     */
    public static Member read(String text) {
        return read(new Json.Text(text));
    }

    /**
     * Reads a JSON object, or its text.
     *
     * @throws InputError with the path of the first fault
     */
    public static Member read(Json document) {
        JsonObject opened = Documents.open(document);
        Kind kind = Fields.only(opened, "", "kind").choice("kind", Vocabulary.KINDS);
        Fields fields = new Fields(opened, "", KEYS);
        fields.checkText("title");
        Member.Builder builder =
                Member.builder(kind, fields.choice("left", Vocabulary.ENDS), fields.choice("right", Vocabulary.ENDS));
        fields.ifGiven("tension", Dimension.FORCE, builder::tension);
        Theory theory = fields.has("theory") ? fields.choice("theory", Vocabulary.THEORIES) : Theory.EULER_BERNOULLI;
        builder.theory(theory);
        List<Json> segmentItems = fields.list("segments");
        List<Json> attachmentItems = fields.list("attachments");
        Member.checkSize(segmentItems.size(), attachmentItems.size());
        List<Segment> segments = new ArrayList<>();
        for (int i = 0; i < segmentItems.size(); i++) {
            segments.add(SegmentReader.read(segmentItems.get(i), "segments[" + i + "]", kind, theory));
            builder.segment(segments.get(i));
        }
        Axis axis = new Axis(segments);
        for (int i = 0; i < attachmentItems.size(); i++) {
            try {
                builder.attach(AttachmentReader.read(attachmentItems.get(i), kind, axis));
            } catch (InputError error) {
                throw error.under("attachments[" + i + "]");
            }
        }
        return builder.build();
    }
}
