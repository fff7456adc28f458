/** The input panel of a member. */
@NullMarked
package org.antinode.web.panel;

import org.jspecify.annotations.NullMarked;
