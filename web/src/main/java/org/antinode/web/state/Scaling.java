package org.antinode.web.state;

/** The ways that the page normalises a shape. */
public enum Scaling {
    PEAK("peak", "Peak = 1"),
    MASS("mass", "Modal mass = 1"),
    TOTAL("total", "Modal mass = total");

    private final String word;
    private final String label;

    Scaling(String word, String label) {
        this.word = word;
        this.label = label;
    }

    public String word() {
        return word;
    }

    public String label() {
        return label;
    }
}
