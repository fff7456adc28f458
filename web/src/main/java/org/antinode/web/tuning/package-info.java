/** The Violin tuning tab. */
@NullMarked
package org.antinode.web.tuning;

import org.jspecify.annotations.NullMarked;
