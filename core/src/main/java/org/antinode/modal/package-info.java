/** Natural frequencies and mode shapes. {@link org.antinode.modal.ModalSolver} is the way in. */
@NullMarked
package org.antinode.modal;

import org.jspecify.annotations.NullMarked;
