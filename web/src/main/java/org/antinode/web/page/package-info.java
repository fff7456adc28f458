/** The calculator's page. */
@NullMarked
package org.antinode.web.page;

import org.jspecify.annotations.NullMarked;
