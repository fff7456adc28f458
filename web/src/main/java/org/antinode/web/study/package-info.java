/** The Equation, Sweep and Measure tabs. */
@NullMarked
package org.antinode.web.study;

import org.jspecify.annotations.NullMarked;
