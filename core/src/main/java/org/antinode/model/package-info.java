/** Members and their parts: immutable, checked when made, and in SI. */
@NullMarked
package org.antinode.model;

import org.jspecify.annotations.NullMarked;
