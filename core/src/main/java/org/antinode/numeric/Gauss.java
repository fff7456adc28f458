package org.antinode.numeric;

/** Ten-point Gauss–Legendre quadrature on [0, 1]: full precision for the square of a shape over one cell. */
public final class Gauss {
    public static final int COUNT = 10;

    private static final double[] POINTS = new double[COUNT];
    private static final double[] WEIGHTS = new double[COUNT];

    static {
        for (int i = 0; i < COUNT; i++) {
            double x = Math.cos(Math.PI * (i + 0.75) / (COUNT + 0.5));
            double slope = 1;
            for (int newton = 0; newton < 6; newton++) {
                double before = 1;
                double legendre = x;
                for (int n = 2; n <= COUNT; n++) {
                    double next = ((2 * n - 1) * x * legendre - (n - 1) * before) / n;
                    before = legendre;
                    legendre = next;
                }
                slope = COUNT * (x * legendre - before) / (x * x - 1);
                x -= legendre / slope;
            }
            POINTS[i] = (1 - x) / 2;
            WEIGHTS[i] = 1 / ((1 - x * x) * slope * slope);
        }
    }

    private Gauss() {}

    public static double point(int index) {
        return POINTS[index];
    }

    public static double weight(int index) {
        return WEIGHTS[index];
    }
}
