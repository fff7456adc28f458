/** A loopback server for the built site. */
@NullMarked
package org.antinode.site;

import org.jspecify.annotations.NullMarked;
