package org.antinode.web.response;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.antinode.model.Member;
import org.antinode.units.Decimal;
import org.antinode.units.Dimension;
import org.antinode.web.drawing.Marker;
import org.antinode.web.drawing.Subject;
import org.antinode.web.state.ShapeUnit;
import org.antinode.web.state.ShownUnit;
import org.antinode.web.state.UnitSystem;

/** A time response, played in a loop. */
final class MotionMovie implements Subject {
    /** How long the whole of it takes at the usual speed, in the viewer's seconds. */
    static final double USUAL_LENGTH = 8;

    private final Footage footage;
    private final double duration;
    private final double[] envelope;
    private final Plucker plucker;
    private final DoubleConsumer onTime;

    List<Marker> markers = List.of();
    UnitSystem units = UnitSystem.SI;

    /** The share of it that plays in one of the viewer's seconds. */
    double pace = 1 / USUAL_LENGTH;

    /** The share of it that has played. */
    private double played;

    /** Takes what to tell the share played, whenever that changes. */
    MotionMovie(Footage footage, double duration, Plucker plucker, DoubleConsumer onTime) {
        this.footage = footage;
        this.duration = duration;
        this.plucker = plucker;
        this.onTime = onTime;
        envelope = footage.alongMember(footage::peak);
    }

    void seek(double share) {
        played = share;
        onTime.accept(played);
    }

    double played() {
        return played;
    }

    @Override
    public Member member() {
        return footage.member;
    }

    @Override
    public double[] grid() {
        return footage.grid;
    }

    @Override
    public double[] displacement() {
        return envelope;
    }

    @Override
    public double[] absorbers() {
        return footage.ofAbsorbers(footage::peak);
    }

    @Override
    public boolean changesShape() {
        return true;
    }

    @Override
    public ShapeUnit graphedUnit() {
        return footage.unit(units, envelope);
    }

    @Override
    public List<Marker> markers() {
        return markers;
    }

    @Override
    public Plucker plucker() {
        return plucker;
    }

    @Override
    public String headline() {
        ShownUnit unit = units.unitFor(Dimension.TIME, duration);
        int decimals = Math.max(0, Math.min(12, 3 - (int) Math.floor(Math.log10(duration / unit.size()))));
        return unit.attach(Decimal.fixed(Math.min(1e12, played * duration / unit.size()), decimals));
    }

    @Override
    public String caption() {
        double slowed = 1 / (pace * duration);
        String speed = Math.abs(slowed - 1) < 0.05
                ? "real time"
                : Decimal.brief(Math.max(slowed, 1 / slowed), 2) + (slowed > 1 ? " times slower" : " times faster");
        return speed + " · grab the " + member().kind().word() + " to pluck it";
    }

    @Override
    public void advance(double seconds) {
        seek((played + seconds * pace) % 1);
    }

    @Override
    public double pose(double[] displacements, double[] absorberDisplacements) {
        double place = played * (footage.frames() - 1);
        int frame = Math.min(footage.frames() - 2, (int) place);
        double next = place - frame;
        footage.fill(
                displacements,
                absorberDisplacements,
                point -> (1 - next) * footage.at(point, frame) + next * footage.at(point, frame + 1));
        return 1;
    }
}
