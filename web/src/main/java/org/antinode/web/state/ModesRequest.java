package org.antinode.web.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.antinode.json.JsonObject;
import org.antinode.model.Attachment;
import org.antinode.model.Member;
import org.antinode.model.Segment;

/** What the page asks of the engine for one member and view: a page of modes, on a grid to draw and at the stations. */
public final class ModesRequest {
    private static final int FEWEST_POINTS = 241;
    private static final int POINTS_PER_HALF_WAVE = 12;
    private static final int MOST_POINTS = 24_001;

    /** Past so many points the waves merge on any screen, and need only enough samples to find their height. */
    private static final int MOST_APART = 2401;

    private static final double POINTS_PER_MERGED_HALF_WAVE = 3.7;
    private static final int MOST_KINKS = 300;

    /** About 20 ms on a tablet, in units of one piece crossed by one sweep. */
    private static final double MOST_WORK_IN_A_FRAME = 16_000;

    /** A taper is crossed in many short steps, each of which costs several uniform pieces. */
    private static final double TAPER_COST = 40;

    private final Member member;
    private final JsonObject model;
    private final int first;
    private final int count;
    private final double[] grid;
    private final int stations;

    public ModesRequest(Member member, JsonObject model, View view) {
        this(member, model, view.firstOnPage(), view.lastOnPage(), view.stations(), FEWEST_POINTS);
    }

    private ModesRequest(Member member, JsonObject model, int first, int last, int stations, int fewestPoints) {
        this.model = model;
        this.member = member;
        this.first = first;
        this.stations = stations;
        count = last - first + 1;
        grid = grid(member, last, fewestPoints);
    }

    /** No more than it takes to draw one mode. */
    public static ModesRequest sketch(Member member, JsonObject model, int mode) {
        return new ModesRequest(member, model, mode, mode, 0, FEWEST_POINTS / 3);
    }

    /** What tells two requests for one member apart. */
    public static List<Integer> keyOf(View view) {
        return List.of(view.firstOnPage(), view.lastOnPage(), view.stations());
    }

    /** Whether solving would hold up the page. */
    public boolean isHeavy() {
        double parts = member.attachments().size();
        for (Segment segment : member.segments()) {
            parts += segment.isTapered()
                    ? TAPER_COST * (1 + Math.log(segment.steepness(0, 1)) + (first + count) / 6.0)
                    : 1;
        }
        double last = first + count - 1;
        return 10 * last * parts + 40 * count * (parts + last) > MOST_WORK_IN_A_FRAME;
    }

    /** The options of the {@code modes} call. */
    public JsonObject options() {
        double[] at = Arrays.copyOf(grid, grid.length + stations);
        for (int i = 0; i < stations; i++) {
            at[grid.length + i] = member.length() * i / (stations - 1);
        }
        return JsonObject.builder()
                .put("first", first)
                .put("count", count)
                .put("at", at)
                .build();
    }

    public Solution solution(JsonObject result) {
        return new Solution(member, model, grid, result);
    }

    /** Even steps, and both sides of every point where a shape can have a kink or a jump. */
    private static double[] grid(Member member, int lastMode, int fewestPoints) {
        List<Attachment> attachments = member.attachments();
        int halfWaves = lastMode + attachments.size();
        int merged = Math.max(MOST_APART, (int) (POINTS_PER_MERGED_HALF_WAVE * halfWaves));
        int even =
                Math.max(fewestPoints, Math.min(Math.min(MOST_POINTS, merged), POINTS_PER_HALF_WAVE * halfWaves + 1));
        int joints = member.segments().size() - 1;
        List<Double> kinks = new ArrayList<>();
        for (int i = 0; i < attachments.size() + joints && attachments.size() + joints <= MOST_KINKS; i++) {
            double at = i < joints
                    ? member.axis().start(i + 1)
                    : attachments.get(i - joints).at();
            kinks.add(Math.max(0, at - 1e-9 * member.length()));
            kinks.add(at);
        }
        kinks.sort(Double::compare);
        double[] x = new double[even + kinks.size()];
        double length = member.length();
        for (int i = 0, kink = 0; i < x.length; i++) {
            double step = length * (i - kink) / (even - 1);
            x[i] = kink < kinks.size() && (i - kink == even || kinks.get(kink) < step) ? kinks.get(kink++) : step;
        }
        return x;
    }
}
