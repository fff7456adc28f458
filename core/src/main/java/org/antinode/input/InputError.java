package org.antinode.input;

/** Input that cannot be used. The message names the cause and the mend; {@link #path()} names the place. */
public final class InputError extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final String path;
    private final String reason;

    /**
     * @param path the place within the argument at fault, such as {@code segments[0].length}; empty for the whole
     * @param reason one or two sentences: what is wrong, and what to do
     */
    public InputError(String path, String reason) {
        super(path.isEmpty() ? reason : path + ": " + reason);
        this.path = path;
        this.reason = reason;
    }

    /** The place within the argument at fault; empty for the argument as a whole. */
    public String path() {
        return path;
    }

    /** The message without the path in front, to show beside a field. */
    public String reason() {
        return reason;
    }

    /** This error, as seen from the document that holds the faulty part at {@code parent}. */
    public InputError under(String parent) {
        return new InputError(join(parent, path), reason);
    }

    /** The path of {@code child}, a key or a path, within {@code parent}. */
    public static String join(String parent, String child) {
        if (parent.isEmpty()) {
            return child;
        }
        return child.isEmpty() || child.charAt(0) == '[' ? parent + child : parent + "." + child;
    }
}
