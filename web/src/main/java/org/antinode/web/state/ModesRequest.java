package org.antinode.web.state;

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

    /** About 20 ms on a tablet, in units of one piece crossed by one sweep. */
    private static final double MOST_WORK_IN_A_FRAME = 40_000;

    /** A taper is crossed in many short steps, each of which costs several uniform pieces. */
    private static final double TAPER_COST = 40;

    private final Member member;
    private final JsonObject model;
    private final int first;
    private final int count;
    private final double[] grid;
    private final int stations;

    public ModesRequest(Member member, JsonObject model, View view) {
        this.model = model;
        this.member = member;
        first = view.firstOnPage();
        count = view.lastOnPage() - first + 1;
        stations = view.stations();
        grid = grid(member, view.lastOnPage());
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
    private static double[] grid(Member member, int lastMode) {
        List<Attachment> attachments = member.attachments();
        int even = Math.min(
                MOST_POINTS, Math.max(FEWEST_POINTS, POINTS_PER_HALF_WAVE * (lastMode + attachments.size()) + 1));
        int joints = member.segments().size() - 1;
        double[] x = new double[even + 2 * (attachments.size() + joints)];
        int next = 0;
        for (; next < even; next++) {
            x[next] = member.length() * next / (even - 1);
        }
        for (int i = 0; i < attachments.size() + joints; i++) {
            double at = i < joints
                    ? member.axis().start(i + 1)
                    : attachments.get(i - joints).at();
            x[next++] = at;
            x[next++] = Math.max(0, at - 1e-9 * member.length());
        }
        Arrays.sort(x);
        return x;
    }
}
