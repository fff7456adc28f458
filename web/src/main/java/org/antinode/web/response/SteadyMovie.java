package org.antinode.web.response;

import java.util.List;
import org.antinode.json.JsonObject;
import org.antinode.model.Member;
import org.antinode.units.Decimal;
import org.antinode.web.drawing.Marker;
import org.antinode.web.drawing.Subject;
import org.antinode.web.state.ShapeUnit;
import org.antinode.web.state.View;

/** The steady motion at one frequency of a response, in slow motion and scaled to fill the drawing. */
final class SteadyMovie implements Subject {
    private static final double CYCLES_PER_SECOND = 0.7;

    private final Footage re;
    private final Footage im;
    private final double[] hz;

    List<Marker> markers = List.of();
    View view = new View(JsonObject.EMPTY);
    int frequency;

    private double cycles;

    SteadyMovie(Member member, JsonObject result) {
        re = new Footage(member, result, "re");
        im = new Footage(member, result, "im");
        hz = result.numbers("hz");
    }

    private double amplitude(int point) {
        return Math.sqrt(Math.pow(re.at(point, frequency), 2) + Math.pow(im.at(point, frequency), 2));
    }

    int frequencies() {
        return hz.length;
    }

    @Override
    public Member member() {
        return re.member;
    }

    @Override
    public double[] grid() {
        return re.grid;
    }

    @Override
    public double[] displacement() {
        return re.alongMember(this::amplitude);
    }

    @Override
    public double[] absorbers() {
        return re.ofAbsorbers(this::amplitude);
    }

    @Override
    public boolean changesShape() {
        return true;
    }

    @Override
    public ShapeUnit graphedUnit() {
        return re.unit(view.units(), displacement());
    }

    @Override
    public List<Marker> markers() {
        return markers;
    }

    @Override
    public String headline() {
        return Decimal.significant(hz[frequency], view.digits()) + " Hz";
    }

    @Override
    public String caption() {
        return "steady shape · move along the plot";
    }

    @Override
    public void advance(double seconds) {
        cycles = (cycles + seconds * CYCLES_PER_SECOND) % 1;
    }

    @Override
    public void settle() {
        cycles = 0;
    }

    /** A cycle starts when the liveliest point is furthest out, so that a still picture shows the shape. */
    @Override
    public double pose(double[] displacements, double[] absorberDisplacements) {
        int liveliest = 0;
        for (int point = 1; point < re.grid.length; point++) {
            liveliest = amplitude(point) > amplitude(liveliest) ? point : liveliest;
        }
        double angle = 2 * Math.PI * cycles - Math.atan2(im.at(liveliest, frequency), re.at(liveliest, frequency));
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        re.fill(
                displacements,
                absorberDisplacements,
                point -> re.at(point, frequency) * cos - im.at(point, frequency) * sin);
        return 1;
    }
}
