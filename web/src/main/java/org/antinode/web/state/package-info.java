/** The page's documents, their history and what is shown of them. Pure Java, tested on the JVM. */
@NullMarked
package org.antinode.web.state;

import org.jspecify.annotations.NullMarked;
