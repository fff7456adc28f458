/** The card of results beneath the drawing: the table of modes and the table of shapes. */
@NullMarked
package org.antinode.web.results;

import org.jspecify.annotations.NullMarked;
