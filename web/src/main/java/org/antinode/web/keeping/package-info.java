/** Keeping work: autosave, named saves, files, pictures and the report. */
@NullMarked
package org.antinode.web.keeping;

import org.jspecify.annotations.NullMarked;
