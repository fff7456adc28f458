package org.antinode.web.drawing;

import org.antinode.model.Member;
import org.antinode.web.browser.Pen;

/**
 * All that a painter works from.
 *
 * @param absorbers the displacement of each, on the scale that {@code displacement} was made from
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record Stage(Pen pen, Frame frame, Member member, Trace displacement, Trace envelope, double[] absorbers) {}
