/** Controls that any panel can use, bound to the workspace's document or view. */
@NullMarked
package org.antinode.web.controls;

import org.jspecify.annotations.NullMarked;
