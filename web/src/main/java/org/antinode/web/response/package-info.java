/** The Motion, Frequency response and Estimate tabs. */
@NullMarked
package org.antinode.web.response;

import org.jspecify.annotations.NullMarked;
