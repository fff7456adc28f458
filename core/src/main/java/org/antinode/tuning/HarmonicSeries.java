package org.antinode.tuning;

/** The peaks of a spectrum that are partials of one string, supposing that a given peak is a given one of them. */
final class HarmonicSeries {
    private static final int MOST_PARTIALS = 40;

    /** The largest B/2 allowed for: partial n may be sharp by this times n². */
    private static final double STIFFEST = 2.5e-4;

    /** A stretch is believed only at this many standard errors. */
    private static final double SIGNIFICANT = 3;

    final double spacing;
    double amplitude;
    double energy;

    // Sums for the weighted fit of fₙ/n = a + b n².
    private double weights;
    private double sumX;
    private double sumY;
    private double sumXx;
    private double sumXy;

    HarmonicSeries(PeakSpectrum spectrum, PeakSpectrum.Peak anchor, int anchorNumber) {
        spacing = anchor.hz() / anchorNumber;
        for (PeakSpectrum.Peak peak : spectrum.peaks) {
            int n = (int) (peak.hz() / spacing + 0.5);
            double off = peak.hz() - n * spacing;
            double stretch = STIFFEST * (n * n - anchorNumber * anchorNumber) * n * spacing;
            double slack = 0.002 * peak.hz() + 4 * (peak.error() + anchor.error() * n / anchorNumber);
            boolean near = off >= Math.min(0, stretch) - slack && off <= Math.max(0, stretch) + slack;
            if (n >= 1 && n <= MOST_PARTIALS && near && Math.abs(off) < 0.2 * spacing) {
                add(peak, n);
            }
        }
    }

    private void add(PeakSpectrum.Peak peak, int n) {
        amplitude += peak.amplitude();
        energy += peak.energy();
        // A faint peak may be another sound's, however clean it looks, so it counts for less.
        double weight = Math.pow(n / peak.error(), 2) * Math.min(1, 100 * peak.energy() / energy);
        double x = n * n;
        double y = peak.hz() / n - spacing;
        weights += weight;
        sumX += weight * x;
        sumY += weight * y;
        sumXx += weight * x * x;
        sumXy += weight * x * y;
    }

    /** In Hz. */
    double firstPartial() {
        double meanX = sumX / weights;
        double spread = sumXx - meanX * sumX;
        double slope = spread > 1e-9 * sumXx ? (sumXy - meanX * sumY) / spread : 0;
        boolean stiff = slope * Math.sqrt(Math.max(0, spread)) > SIGNIFICANT;
        return spacing + sumY / weights + (stiff ? slope * (1 - meanX) : 0);
    }
}
