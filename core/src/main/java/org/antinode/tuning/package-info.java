/** Notes, the strings of an instrument, and the pitch of a sound. */
@NullMarked
package org.antinode.tuning;

import org.jspecify.annotations.NullMarked;
