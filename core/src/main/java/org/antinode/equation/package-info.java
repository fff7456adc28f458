/** The working behind a member's frequencies, as MathML: its equations, conditions and numbers. */
@NullMarked
package org.antinode.equation;

import org.jspecify.annotations.NullMarked;
