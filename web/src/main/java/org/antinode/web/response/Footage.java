package org.antinode.web.response;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.antinode.json.JsonObject;
import org.antinode.model.Member;
import org.antinode.web.state.ResponseUnit;
import org.antinode.web.state.ShapeUnit;
import org.antinode.web.state.UnitSystem;

/** A member's displacements at each point of a grid, and its absorbers', at each time or frequency of a result. */
final class Footage {
    final Member member;
    final double[] grid;

    /** One row for each point, and then for each absorber. */
    private final List<double[]> rows = new ArrayList<>();

    /** Takes "re" or "im" as the {@code part} of a frequency response, and nothing for a time response. */
    Footage(Member member, JsonObject result, String part) {
        this.member = member;
        List<JsonObject> points = result.objects("stations");
        grid = new double[points.size()];
        Arrays.setAll(grid, i -> points.get(i).number("x", 0));
        points.addAll(result.objects("absorbers"));
        points.forEach(point -> rows.add(
                part.isEmpty()
                        ? point.numbers("displacement")
                        : point.object("displacement").numbers(part)));
    }

    int frames() {
        return rows.get(0).length;
    }

    int absorbers() {
        return rows.size() - grid.length;
    }

    /** A point's displacement; past the grid, an absorber's. */
    double at(int point, int frame) {
        return rows.get(point)[frame];
    }

    /** The values for the points of the grid. */
    double[] alongMember(IntToDoubleFunction value) {
        double[] values = new double[grid.length];
        Arrays.setAll(values, value);
        return values;
    }

    /** The values for the absorbers. */
    double[] ofAbsorbers(IntToDoubleFunction value) {
        double[] values = new double[absorbers()];
        Arrays.setAll(values, a -> value.applyAsDouble(grid.length + a));
        return values;
    }

    /** Fills a pose with the value for each point and absorber. */
    void fill(double[] displacements, double[] absorberDisplacements, IntToDoubleFunction value) {
        Arrays.setAll(displacements, value);
        Arrays.setAll(absorberDisplacements, a -> value.applyAsDouble(grid.length + a));
    }

    /** The furthest that a point goes. */
    double peak(int point) {
        return peakOf(rows.get(point));
    }

    static double peakOf(double[] values) {
        double peak = 0;
        for (double value : values) {
            peak = Math.max(peak, Math.abs(value));
        }
        return peak;
    }

    static double[] scaled(double[] values, double factor) {
        double[] scaled = new double[values.length];
        Arrays.setAll(scaled, i -> values[i] * factor);
        return scaled;
    }

    /** The unit for a graph of displacements up to these. */
    ShapeUnit unit(UnitSystem units, double[] envelope) {
        ResponseUnit unit = ResponseUnit.of("displacement", member.kind(), units, peakOf(envelope));
        return new ShapeUnit(unit.name(), unit.symbol(), 1 / unit.size());
    }
}
