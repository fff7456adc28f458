package org.antinode.measure;

import java.util.Arrays;
import java.util.Random;

/** Makes synthetic recordings. */
public final class Decays {
    private Decays() {}

    /** A tap after a quiet tenth of the time. Each mode is its frequency, damping ratio and amplitude. */
    public static double[] tap(double rate, double seconds, double noise, int seed, double[]... modes) {
        Random random = new Random(seed);
        double[] samples = new double[(int) (rate * seconds)];
        Arrays.setAll(samples, i -> noise * random.nextGaussian());
        for (double[] mode : modes) {
            double omega = 2 * Math.PI * mode[0];
            double phase = random.nextDouble(2 * Math.PI);
            for (int i = samples.length / 10; i < samples.length; i++) {
                double t = (i - samples.length / 10) / rate;
                samples[i] += mode[2]
                        * Math.exp(-mode[1] * omega * t)
                        * Math.sin(omega * Math.sqrt(1 - mode[1] * mode[1]) * t + phase);
            }
        }
        return samples;
    }
}
