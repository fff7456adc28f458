package org.antinode.web.drawing;

/**
 * The map from a member to the canvas, in CSS pixels. From the top: the member, perhaps a graph, and the track of
 * positions.
 */
record Frame(double width, double height, double length, boolean hasGraph) {
    private static final double TRACK_HEIGHT = 34;

    double left() {
        return width < 500 ? (hasGraph ? 48 : 30) : 60;
    }

    double right() {
        return width - (width < 500 ? 36 : 60);
    }

    double x(double position) {
        return left() + (right() - left()) * position / length;
    }

    double position(double x) {
        return Math.max(0, Math.min(length, (x - left()) / (right() - left()) * length));
    }

    double trackY() {
        return height - TRACK_HEIGHT;
    }

    /** The lower edge of the room for the member and what hangs from it. */
    double memberBottom() {
        return (trackY() - 14) * (hasGraph ? 0.54 : 1);
    }

    /** The member's axis at rest. */
    double axisY() {
        return 8 + memberBottom() * 0.43;
    }

    /** How far the peak of a shape swings. */
    double amplitude() {
        return Math.max(8, Math.min(0.36 * memberBottom() - 14, (right() - left()) / 7));
    }

    /** The ground that springs stand on. */
    double groundY() {
        return Math.min(memberBottom() - 8, axisY() + amplitude() + 34);
    }

    double graphTop() {
        return memberBottom() + 22;
    }

    double graphBottom() {
        return trackY() - 16;
    }
}
