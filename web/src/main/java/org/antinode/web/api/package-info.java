/** The scripting API, compiled on its own to JavaScript and to Wasm. It touches no DOM. */
@NullMarked
package org.antinode.web.api;

import org.jspecify.annotations.NullMarked;
