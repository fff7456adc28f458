package org.antinode.model;

/** How an end is held. Only a beam can be pinned or sliding. */
public enum End {
    FIXED("fixed", true, true),
    PINNED("pinned", true, false),
    SLIDING("sliding", false, true),
    FREE("free", false, false);

    private final String word;
    private final boolean holdsDisplacement;
    private final boolean holdsSlope;

    End(String word, boolean holdsDisplacement, boolean holdsSlope) {
        this.word = word;
        this.holdsDisplacement = holdsDisplacement;
        this.holdsSlope = holdsSlope;
    }

    /** Its name in documents and messages. */
    public String word() {
        return word;
    }

    public boolean holdsDisplacement() {
        return holdsDisplacement;
    }

    /** Whether a beam's slope is held. */
    public boolean holdsSlope() {
        return holdsSlope;
    }
}
