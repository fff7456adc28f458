package org.antinode.web.response;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Supplier;
import org.antinode.format.Values;
import org.antinode.input.InputError;
import org.antinode.json.Json;
import org.antinode.json.JsonObject;
import org.antinode.model.Member;
import org.antinode.units.Dimension;
import org.antinode.web.browser.Engine;
import org.antinode.web.drawing.Marker;
import org.antinode.web.drawing.Player;
import org.antinode.web.drawing.Subject;
import org.antinode.web.state.Cases;
import org.antinode.web.state.ModesRequest;
import org.antinode.web.state.Rounding;
import org.antinode.web.state.Sampling;
import org.antinode.web.state.ShapeUnit;
import org.antinode.web.state.Solution;
import org.antinode.web.state.UnitSystem;
import org.antinode.web.state.View;
import org.antinode.web.state.Workspace;
import org.jspecify.annotations.Nullable;

/** The member while the user holds it: its static shape under a force at the finger, until they let go. */
final class Pluck implements Subject, Subject.Plucker, Engine.Listener {
    private final Workspace workspace;
    private final Engine engine;
    private final Engine.Lane lane;
    private final Player player;
    private final Supplier<Solution> latest;

    List<Marker> stations = List.of();

    private @Nullable Footage shape;
    private @Nullable Json position;
    private double share;

    Pluck(Workspace workspace, Engine engine, Player player, Supplier<Solution> latest) {
        this.workspace = workspace;
        this.engine = engine;
        this.player = player;
        this.latest = latest;
        lane = engine.newLane();
    }

    /** Whether the drawing is showing this. */
    boolean isHeld() {
        return shape != null;
    }

    /** Lets the drawing go back to the motion, unless the user still has hold. */
    void yieldToMotion() {
        shape = position == null ? null : shape;
    }

    @Override
    public void pull(double at, double pulled) {
        share = pulled;
        if (position == null) {
            Solution solution = latest.get();
            Member member = solution.member();
            position = Rounding.position(at, member.length(), workspace.lengthUnit(member));
            JsonObject pluck =
                    JsonObject.builder().put("at", position).put("height", 1).build();
            JsonObject held = JsonObject.builder()
                    .put("initial", JsonObject.EMPTY.with("pluck", pluck))
                    .put("times", new double[] {0})
                    .put("at", Sampling.grid(member, List.of(Values.position(position, member.length()))))
                    .put("outputs", MotionTab.DISPLACEMENT)
                    .build();
            if (new ModesRequest(
                                    member,
                                    solution.model(),
                                    new View(JsonObject.builder()
                                            .put("count", View.PAGE)
                                            .build()))
                            .isHeavy()
                    || !engine.isLoaded()) {
                lane.call("timeResponse", solution.model(), held, this);
            } else {
                engine.call("timeResponse", solution.model(), held, this);
            }
        }
        player.repaint();
    }

    @Override
    public void release() {
        Json at = position;
        position = null;
        lane.cancel();
        if (at != null) {
            JsonObject initial = JsonObject.EMPTY.with(
                    "pluck", JsonObject.EMPTY.with("at", at).with("height", new Json.Text(height())));
            player.setPaused(false);
            workspace.set(MotionRows.PATH + ".initial", initial);
        }
    }

    private String height() {
        UnitSystem units = workspace.view().units();
        Dimension dimension = Cases.heightOf(member().kind());
        double full = Cases.fullPluck(member(), units);
        return units.unitFor(dimension, full).format(full * (Math.abs(share) < 0.01 ? 0.01 : share), 2);
    }

    @Override
    public void progress(double done) {
        // The member just stays as it is until its shape is known.
    }

    @Override
    public void done(JsonObject result) {
        shape = new Footage(latest.get().member(), result, "");
        player.replace(this);
    }

    @Override
    public void failed(InputError error) {
        // A support cannot be pulled. On release, the form says so beside the position.
    }

    @Override
    public Member member() {
        return latest.get().member();
    }

    @Override
    public double[] grid() {
        return requireNonNull(shape).grid;
    }

    @Override
    public double[] displacement() {
        Footage held = requireNonNull(shape);
        return held.alongMember(point -> held.at(point, 0));
    }

    @Override
    public double[] absorbers() {
        Footage held = requireNonNull(shape);
        return held.ofAbsorbers(point -> held.at(point, 0));
    }

    @Override
    public boolean changesShape() {
        return false;
    }

    @Override
    public ShapeUnit graphedUnit() {
        return new ShapeUnit("Static shape", "", 1);
    }

    @Override
    public List<Marker> markers() {
        return stations;
    }

    @Override
    public Plucker plucker() {
        return this;
    }

    @Override
    public String headline() {
        return height();
    }

    @Override
    public String caption() {
        return "let go, and it rings";
    }

    @Override
    public void advance(double seconds) {
        // It is held still.
    }

    /** The drawing scales the shape to its peak, so the swing is cut to keep the held point under the finger. */
    @Override
    public double pose(double[] displacements, double[] absorberDisplacements) {
        return Math.max(-1, Math.min(1, share * Footage.peakOf(displacement())));
    }
}
