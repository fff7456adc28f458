/** Quantities, read as people type them and written as people read them. */
@NullMarked
package org.antinode.units;

import org.jspecify.annotations.NullMarked;
