package org.antinode.modal;

/** The sweep of a bar, shaft or string. It carries (u, N), so that N/u is the dynamic stiffness of all to the left. */
final class RodSweep extends Sweep {
    private final Chain chain;
    private final double[] transfer = new double[4];

    RodSweep(Chain chain) {
        this.chain = chain;
    }

    @Override
    void run(double lambda) {
        count = 0;
        exponent = 0;
        double u = 1;
        double force = 0;
        boolean negative = false; // the sign of u, which outlasts a support's making it zero
        for (int i = 0; ; i++) {
            Joint joint = chain.joints[i];
            force += (joint.spring - lambda * joint.mass) * u;
            for (Absorber absorber : joint.absorbers) {
                double detuning = absorber.detuning(lambda) / (absorber.stiffness() + lambda * absorber.mass());
                double pull = lambda * absorber.mass() / (1 + lambda * absorber.mass() / absorber.stiffness());
                force = force * detuning - pull * u;
                u *= detuning;
                count += detuning < 0 ? 1 : 0;
                negative ^= detuning < 0;
                double factor = rescaling(Math.abs(u) + Math.abs(force));
                u *= factor;
                force *= factor;
            }
            if (joint.held) {
                force = u;
                u = 0;
            }
            if (i == chain.pieces.length) {
                break;
            }
            Piece piece = chain.pieces[i];
            chain.equations.transfer(piece, lambda, piece.length(), transfer);
            double next = transfer[0] * u + transfer[1] * force;
            next = next == 0 ? NEARLY_ZERO * Math.abs(u) : next;
            force = transfer[2] * u + transfer[3] * force;
            boolean sineNegative = transfer[1] < 0;
            int halfWaves = (int) (chain.equations.wavenumber(piece, lambda) * piece.length() / Math.PI + 0.5);
            count += ((halfWaves & 1) == 1) == sineNegative ? halfWaves : halfWaves - 1;
            count += (next < 0) ^ negative ^ sineNegative ? 1 : 0;
            negative = next < 0;
            double factor = rescaling(Math.abs(next) + Math.abs(force));
            u = next * factor;
            force *= factor;
        }
        determinant = nonzero(force, negative);
        count += (determinant < 0) != negative ? 1 : 0;
    }
}
