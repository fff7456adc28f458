/** An immutable JSON tree with its parser and writer, small enough for the browser and exact in every number. */
@NullMarked
package org.antinode.json;

import org.jspecify.annotations.NullMarked;
