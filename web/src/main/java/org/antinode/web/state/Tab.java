package org.antinode.web.state;

import java.util.ArrayList;
import java.util.List;
import org.antinode.format.Vocabulary;
import org.antinode.input.Words;
import org.antinode.json.JsonObject;
import org.antinode.model.Kind;

/** The page's tabs. Each keeps its own document. */
public enum Tab {
    BEAM("Beam", "beam"),
    BAR("Bar", "bar"),
    SHAFT("Shaft", "shaft"),
    STRING("String", "string"),
    TUNING("Violin tuning", "tuning");

    private final String label;
    private final String word;

    Tab(String label, String word) {
        this.label = label;
        this.word = word;
    }

    /** The tab for a document; an {@link InputError} if it is of no known kind. */
    public static Tab of(JsonObject document) {
        List<String> words = new ArrayList<>();
        for (Tab tab : values()) {
            words.add(tab.word);
        }
        int index = Words.indexOf(document.text("kind", ""), words);
        if (index < 0) {
            throw Words.unknown("kind", "kind", document.text("kind", ""), words);
        }
        return values()[index];
    }

    public String label() {
        return label;
    }

    /** The {@code kind} of its documents. */
    public String word() {
        return word;
    }

    /** The kind of its member. The tuning tab has none. */
    public Kind kind() {
        return Vocabulary.KINDS.find(word).orElseThrow();
    }

    /** The segment of the member that the tab opens on. */
    public JsonObject firstSegment() {
        return firstDocument().objects("segments").get(0);
    }

    /** What the tab opens on. */
    public JsonObject firstDocument() {
        return switch (this) {
            case TUNING ->
                Preset.all().get(0).applyTo(Sketch.of(word).set("a4", "440 Hz").json());
            case BEAM ->
                Sketch.of(word, "fixed", "free")
                        .solid("1200 mm", "steel", Sketch.rectangle("40 mm", "6 mm"))
                        .json();
            case BAR ->
                Sketch.of(word, "fixed", "free")
                        .solid("1000 mm", "steel", Sketch.circle("20 mm"))
                        .json();
            case SHAFT ->
                Sketch.of(word, "fixed", "free")
                        .solid("1000 mm", "steel", Sketch.circle("30 mm"))
                        .attach("disc", "right", "inertia", "0.002 kg·m²")
                        .json();
            case STRING ->
                Sketch.of(word, "fixed", "fixed")
                        .set("tension", "72 N")
                        .solid("650 mm", "music wire", Sketch.circle("0.25 mm"))
                        .json();
        };
    }
}
