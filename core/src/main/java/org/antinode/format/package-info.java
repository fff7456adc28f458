/** Documents to models, and results to JSON and CSV. */
@NullMarked
package org.antinode.format;

import org.jspecify.annotations.NullMarked;
