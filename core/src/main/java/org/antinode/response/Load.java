package org.antinode.response;

import org.antinode.modal.Loading;
import org.antinode.model.Check;
import org.antinode.model.Member;

/** Where a load acts and how large it is, in SI. On a shaft, forces are torques and accelerations are angular. */
public final class Load {
    final Loading loading;

    /** The acceleration of the base; zero for any other load. */
    final double baseAcceleration;

    final boolean isBase;

    private Load(Loading loading, boolean isBase) {
        this.loading = loading;
        this.isBase = isBase;
        baseAcceleration = -loading.perMass();
    }

    /** A force in N, at a distance from the left end in m. */
    public static Load force(double at, double amplitude) {
        return new Load(new Loading(Check.finite("amplitude", amplitude), at, 0, 0), false);
    }

    /** A force in N/m, uniform along the member. */
    public static Load distributed(double amplitude) {
        return new Load(new Loading(0, 0, Check.finite("amplitude", amplitude), 0), false);
    }

    /** An acceleration of all supports and grounds, in m/s². Displacement and velocity are then relative to them. */
    public static Load base(double amplitude) {
        return new Load(new Loading(0, 0, 0, -Check.finite("amplitude", amplitude)), true);
    }

    /** This load, with its point checked against a member. */
    Load on(Member member, String path) {
        double at = member.axis().onMember(path + ".at", loading.at());
        return new Load(new Loading(loading.force(), at, loading.perLength(), loading.perMass()), isBase);
    }
}
