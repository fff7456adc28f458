/** The animated drawing of a member, with its graph and its handles. */
@NullMarked
package org.antinode.web.drawing;

import org.jspecify.annotations.NullMarked;
