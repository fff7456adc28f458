package org.antinode.web.drawing;

/** What a view may ask of the drawing that shows its {@link Subject}. */
public interface Player {
    void setPaused(boolean paused);

    /** Paints again, because the subject's pose has changed. */
    void repaint();

    /** Lays the drawing out again, because the subject's shape or size has changed. */
    void replace(Subject subject);
}
