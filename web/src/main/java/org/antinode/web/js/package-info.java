/** Conversions between JavaScript's values and the JSON tree of the core. */
@NullMarked
package org.antinode.web.js;

import org.jspecify.annotations.NullMarked;
