/** What every layer says about its input: errors, warnings, limits and the matching of words. */
@NullMarked
package org.antinode.input;

import org.jspecify.annotations.NullMarked;
