/** Numerical tools that Commons Math cannot supply under TeaVM. For the other packages here; not part of the API. */
@NullMarked
package org.antinode.numeric;

import org.jspecify.annotations.NullMarked;
