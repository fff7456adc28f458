/** The bindings to the browser: everything that needs JavaScript to reach is wrapped here. */
@NullMarked
package org.antinode.web.browser;

import org.jspecify.annotations.NullMarked;
