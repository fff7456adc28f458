/** Measurements from the bench: the frequencies and damping in a recording, and their pairing with predicted modes. */
@NullMarked
package org.antinode.measure;

import org.jspecify.annotations.NullMarked;
