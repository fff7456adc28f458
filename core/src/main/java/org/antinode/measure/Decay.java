package org.antinode.measure;

/**
 * One decaying sinusoid, e^(−σn)(a cos ωn + b sin ωn) at sample n, fitted by least squares to what the others leave of
 * a signal.
 */
final class Decay {
    /** It is fitted over this many decay times; the rest is all noise. */
    private static final double FITTED = 7;

    /** After this many it is lost in rounding. */
    private static final double HEARD = 20;

    /** Per sample. */
    double omega;

    double sigma;

    private double a;
    private double b;

    Decay(double omega, double sigma) {
        this.omega = omega;
        this.sigma = sigma;
    }

    double amplitude() {
        return Math.sqrt(a * a + b * b);
    }

    /** The sum of its squares over so many samples. */
    double energy(int count) {
        double span = sigma * count;
        return (a * a + b * b) / 2 * (Math.abs(span) < 1e-6 ? count : (1 - Math.exp(-2 * span)) / (2 * sigma));
    }

    /** Half the width of its peak in so many samples. */
    double width(int count) {
        return Math.max(sigma, Math.PI / count);
    }

    /** Fits it afresh, and takes it out of {@code rest}. Returns how far it moved, as a share of its width. */
    double refit(double[] rest, int mostSteps) {
        addTo(rest, 1);
        double moved = 0;
        for (int step = 0; step < mostSteps; step++) {
            double change = improve(rest, true);
            moved += change;
            if (change < 1e-3) {
                break;
            }
        }
        improve(rest, false);
        addTo(rest, -1);
        return moved;
    }

    /** Adds a multiple of it to a signal. */
    void addTo(double[] signal, double factor) {
        double turnRe = Math.exp(-sigma) * Math.cos(omega);
        double turnIm = Math.exp(-sigma) * Math.sin(omega);
        double re = factor * a;
        double im = -factor * b;
        for (int n = 0, end = a == 0 && b == 0 ? 0 : reach(HEARD, signal.length); n < end; n++) {
            signal[n] += re;
            double next = re * turnRe - im * turnIm;
            im = re * turnIm + im * turnRe;
            re = next;
        }
    }

    private int reach(double decays, int count) {
        return sigma * count > decays ? Math.max(16, (int) (decays / sigma)) : count;
    }

    /**
     * One step of Gauss and Newton. A small change of σ and ω makes the complex amplitude linear in time, so the step
     * follows from fitting the cosine and the sine, each also times the time.
     */
    private double improve(double[] signal, boolean moving) {
        int count = reach(FITTED, signal.length);
        double[][] normal = normalEquations(signal, count);
        double[] fit = solved(normal, moving ? 4 : 2);
        double size = fit[0] * fit[0] + fit[1] * fit[1];
        if (!(size > 0 && size < Double.POSITIVE_INFINITY)) {
            a = 0;
            b = 0;
            return 0;
        }
        a = fit[0];
        b = fit[1];
        double growth = (fit[2] * a + fit[3] * b) / size / count;
        double turn = (fit[2] * b - fit[3] * a) / size / count;
        double change = Math.sqrt(growth * growth + turn * turn) / width(signal.length);
        double taken = Math.min(1, 0.5 / change);
        sigma = Math.max(-1.0 / signal.length, Math.min(0.4, sigma - taken * growth));
        omega = Math.max(1.0 / signal.length, Math.min(Math.PI - 1.0 / signal.length, omega + taken * turn));
        return change;
    }

    private double[][] normalEquations(double[] signal, int count) {
        double turnRe = Math.exp(-sigma) * Math.cos(omega);
        double turnIm = Math.exp(-sigma) * Math.sin(omega);
        double[] sums = new double[13];
        double c = 1;
        double s = 0;
        for (int n = 0; n < count; n++) {
            double t = (double) n / count;
            double weight = 1;
            for (int power = 0; power < 9; power += 3) {
                sums[power] += weight * c * c;
                sums[power + 1] += weight * c * s;
                sums[power + 2] += weight * s * s;
                weight *= t;
            }
            sums[9] += signal[n] * c;
            sums[10] += signal[n] * s;
            sums[11] += signal[n] * c * t;
            sums[12] += signal[n] * s * t;
            double next = c * turnRe - s * turnIm;
            s = c * turnIm + s * turnRe;
            c = next;
        }
        double[][] normal = new double[4][5];
        for (int i = 0; i < 4; i++) {
            for (int j = 0; j < 4; j++) {
                normal[i][j] = sums[3 * (i / 2 + j / 2) + i % 2 + j % 2];
            }
            normal[i][4] = sums[9 + i];
        }
        return normal;
    }

    /** Solves for the first so many unknowns. The matrix is positive definite, so it needs no pivoting. */
    private static double[] solved(double[][] rows, int size) {
        for (int pivot = 0; pivot < size; pivot++) {
            for (int row = 0; row < size; row++) {
                double multiple = row == pivot ? 0 : rows[row][pivot] / rows[pivot][pivot];
                for (int column = pivot; column <= 4; column++) {
                    rows[row][column] -= multiple * rows[pivot][column];
                }
            }
        }
        double[] solution = new double[4];
        for (int i = 0; i < size; i++) {
            solution[i] = rows[i][4] / rows[i][i];
        }
        return solution;
    }
}
