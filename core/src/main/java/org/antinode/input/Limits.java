package org.antinode.input;

/** The sizes past which input is refused at once, so that no call can hang or exhaust memory. */
public final class Limits {
    /** The highest mode number. */
    public static final int MODES = 10_000;

    /** Segments and attachments of one member, together. */
    public static final int PARTS = 10_000;

    /** Strings in a set. */
    public static final int STRINGS = 1_000;

    /** Characters in a document. */
    public static final int TEXT = 5 * 1024 * 1024;

    /** Bytes in a WAV file. */
    public static final int SOUND_BYTES = 32 * 1024 * 1024;

    /** Depth of lists and objects in a document. */
    public static final int NESTING = 32;

    /** Characters in one quantity. */
    public static final int QUANTITY_TEXT = 200;

    /** Characters in a formula. */
    public static final int FORMULA = 1_000;

    /** Numbers in one result. */
    public static final int RESULT_NUMBERS = 20_000_000;

    /** Rigid-body modes whose shapes are asked for; their cost grows with the cube. */
    public static final int RIGID_SHAPES = 1_000;

    /** The largest physical value, in SI; its reciprocal is the smallest other than zero. */
    public static final double MAGNITUDE = 1e50;

    private Limits() {}
}
