/** Time response, frequency response and Rayleigh's estimate. */
@NullMarked
package org.antinode.response;

import org.jspecify.annotations.NullMarked;
