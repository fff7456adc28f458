/** How frequencies depend on one input: sweeps, solving for a target, and fitting to measurements. */
@NullMarked
package org.antinode.design;

import org.jspecify.annotations.NullMarked;
