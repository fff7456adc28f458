package org.antinode.equation;

import org.antinode.model.Kind;
import org.antinode.model.Member;
import org.antinode.model.Theory;

/** Which terms a member's equations have anywhere along it. */
record Features(boolean tapered, boolean loaded, boolean bedded, Theory theory) {
    static Features of(Member member) {
        boolean tapered = false;
        boolean loaded = false;
        boolean bedded = false;
        for (int i = 0; i < member.segments().size(); i++) {
            tapered |= member.segments().get(i).isTapered();
            loaded |= member.kind() == Kind.BEAM && member.tension(i) != 0;
            bedded |= member.segments().get(i).foundation() > 0;
        }
        return new Features(tapered, loaded, bedded, member.theory());
    }

    /** Whether a beam's shear is simply EI W‴. */
    boolean hasPlainShear() {
        return !tapered && !loaded && theory == Theory.EULER_BERNOULLI;
    }

    /** Whether each segment is as in a first course. */
    boolean isClassical() {
        return hasPlainShear() && !bedded;
    }

    String slope() {
        return theory == Theory.TIMOSHENKO ? "ψ" : "W′";
    }
}
