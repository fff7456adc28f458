/** Links, QR codes and frames for others, and the embedded view. */
@NullMarked
package org.antinode.web.sharing;

import org.jspecify.annotations.NullMarked;
