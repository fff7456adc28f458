/** Formulas in x and L, as people type them. They are parsed, and never run as script. */
@NullMarked
package org.antinode.formula;

import org.jspecify.annotations.NullMarked;
