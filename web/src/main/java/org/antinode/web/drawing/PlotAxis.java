package org.antinode.web.drawing;

import java.util.ArrayList;
import java.util.List;
import org.antinode.units.Decimal;
import org.antinode.web.state.Rounding;

/**
 * One axis of a plot, with round ticks chosen by the room there is.
 *
 * @param title its name and unit
 */
public record PlotAxis(String title, double low, double high, boolean logarithmic) {
    private static final double MOST_DECADES = 7;

    /** An axis just wide enough for these values. A linear one takes in zero. */
    public static PlotAxis around(String title, List<double[]> series, boolean logarithmic) {
        double low = logarithmic ? Double.POSITIVE_INFINITY : 0;
        double high = 0;
        for (double[] values : series) {
            for (double value : values) {
                low = value < low && (value > 0 || !logarithmic) ? value : low;
                high = value > high ? value : high;
            }
        }
        if (logarithmic) {
            double top = high > 0 ? high : 1;
            return new PlotAxis(
                    title, Math.max(Math.min(low, top / 10), top * Math.pow(10, -MOST_DECADES)) / 1.5, top * 2, true);
        }
        double margin = high > low ? 0.07 * (high - low) : 1;
        return new PlotAxis(title, low < 0 ? low - margin : 0, high + margin, false);
    }

    /** This axis, cut off at the bottom if it is logarithmic and longer. */
    public PlotAxis withinDecades(int decades) {
        return logarithmic ? new PlotAxis(title, Math.max(low, high / Math.pow(10, decades)), high, true) : this;
    }

    /** A value, with the unit that ends the title in brackets. */
    String quote(double value, int digits) {
        int open = title.indexOf(" (");
        return Decimal.brief(value, digits)
                + (open < 0 || !title.endsWith(")") ? "" : " " + title.substring(open + 2, title.length() - 1));
    }

    /** How far along the axis a value is, from 0 to 1. */
    double share(double value) {
        double share = logarithmic
                ? Math.log(Math.max(value, low) / low) / Math.log(high / low)
                : (value - low) / (high - low);
        return Math.max(0, Math.min(1, share));
    }

    /** At most about so many. */
    List<Double> ticks(double count) {
        List<Double> ticks = new ArrayList<>();
        double decades = logarithmic ? Math.log10(high / low) : 0;
        if (decades >= 0.9) {
            int skip = (int) Math.ceil(decades / count);
            double[] multiples = 3 * decades <= count ? new double[] {1, 2, 5} : new double[] {1};
            for (int power = Math.floorDiv((int) Math.floor(Math.log10(low)), skip) * skip;
                    power <= Math.log10(high);
                    power += skip) {
                for (double multiple : multiples) {
                    ticks.add(multiple * Math.pow(10, power));
                }
            }
            ticks.removeIf(tick -> tick < low * (1 - 1e-9) || tick > high * (1 + 1e-9));
            return ticks;
        }
        double step = high - low == 360 ? 180 : Rounding.step((high - low) / count);
        double first = Math.ceil(low / step - 1e-9);
        for (int i = 0; i <= count + 2 && (first + i) * step <= high + 1e-9 * step; i++) {
            ticks.add((first + i) * step);
        }
        return ticks;
    }
}
