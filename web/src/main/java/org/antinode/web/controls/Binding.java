package org.antinode.web.controls;

import org.antinode.input.InputError;
import org.jspecify.annotations.Nullable;

/** A control that shows a part of the document. */
public interface Binding {
    /**
     * Shows the document's present value.
     *
     * @param error the document's first fault, if it has one
     * @return whether this control is showing that fault
     */
    boolean refresh(@Nullable InputError error);
}
