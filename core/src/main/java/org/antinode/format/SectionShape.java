package org.antinode.format;

import java.util.List;
import org.antinode.units.Dimension;

/** The shapes of section in a document, with the keys of their sizes. */
public enum SectionShape {
    RECTANGLE("rectangle", "width", "height"),
    CIRCLE("circle", "diameter"),
    TUBE("tube", "diameter", "wall"),
    BOX("box", "width", "height", "wall"),
    I_BEAM("i-beam", "width", "height", "web", "flange"),
    SANDWICH("sandwich", "width", "face", "core"),
    CUSTOM("custom", "area", "I", "J", "Ip");

    /** Their words. */
    public static final Vocabulary<SectionShape> WORDS = Vocabulary.of("shape", List.of(values()), SectionShape::word);

    private final String word;

    @SuppressWarnings("ImmutableEnumChecker") // made by List.of
    private final List<String> sizes;

    SectionShape(String word, String... sizes) {
        this.word = word;
        this.sizes = List.of(sizes);
    }

    public String word() {
        return word;
    }

    /** The keys of its sizes. */
    public List<String> sizes() {
        return sizes;
    }

    /** What the size at a key measures. */
    public Dimension dimensionOf(String key) {
        return this != CUSTOM ? Dimension.LENGTH : key.equals("area") ? Dimension.AREA : Dimension.SECOND_MOMENT;
    }
}
