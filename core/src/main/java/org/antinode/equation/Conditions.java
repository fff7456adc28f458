package org.antinode.equation;

import java.util.ArrayList;
import java.util.List;
import org.antinode.model.Kind;
import org.antinode.model.Member;
import org.antinode.model.Theory;

/** What holds at each end, attachment and joint of a member. */
final class Conditions {
    private static final int MOST_PLACES = 12;
    private static final int MOST_AT_A_PLACE = 12;

    private final Member member;
    private final Features features;
    private final Substitution numbers;

    private Conditions(Member member, Substitution numbers) {
        this.member = member;
        this.numbers = numbers;
        features = Features.of(member);
    }

    static Step of(Member member, Substitution numbers) {
        return new Step("Conditions", new Conditions(member, numbers).lines());
    }

    private List<Step.Line> lines() {
        List<Integer> order = new ArrayList<>();
        for (int i = 0; i < member.attachments().size(); i++) {
            order.add(i);
        }
        order.sort((a, b) -> Double.compare(positionOf(a), positionOf(b)));
        List<Place> places = new ArrayList<>(List.of(new Place(0)));
        Place right = new Place(member.length());
        places.get(0).end(member.left());
        right.end(member.right());
        int leftOut = 0;
        for (int index : order) {
            double x = positionOf(index);
            boolean apart = x < right.x
                    && x > places.get(places.size() - 1).x + member.axis().tolerance();
            if (apart && places.size() > MOST_PLACES) {
                leftOut++;
                continue;
            } else if (apart) {
                places.add(new Place(x));
            }
            (x == right.x ? right : places.get(places.size() - 1))
                    .attach(member.attachments().get(index), index + 1, member.kind(), numbers);
        }
        places.add(right);
        List<Step.Line> lines = new ArrayList<>();
        places.forEach(place -> lines.add(line(place)));
        if (leftOut > 0) {
            lines.add(Step.Line.of("The other " + leftOut + " attachments give conditions of the same kinds."));
        }
        if (places.size() > 2 || member.segments().size() > 1) {
            lines.add(
                    Step.Line.of((places.size() > 2 ? "Δ is the jump from left to right. Otherwise " : "At each joint ")
                            + (member.kind() == Kind.BEAM ? "the shape, slope, moment and shear" : "the shape and N")
                            + " are continuous"
                            + (places.size() > 2 ? ", but for a support's reaction and the kink at a hinge." : ".")));
        }
        return lines;
    }

    private double positionOf(int attachment) {
        return member.axis().onMember("", member.attachments().get(attachment).at());
    }

    private Step.Line line(Place place) {
        boolean left = place.x == 0;
        boolean right = place.x == member.length();
        String where = left ? "Left end" : right ? "Right end" : "At " + numbers.text(place.x, Measure.LENGTH);
        if (place.names.size() > MOST_AT_A_PLACE) {
            return Step.Line.of(where + " there are too many attachments to write out.");
        }
        Symbols s = Symbols.of(member.kind());
        List<String> conditions = new ArrayList<>();
        String force = member.kind() != Kind.BEAM
                ? (left || right ? s.stiffness() + " " + s.shape() + "′" : "ΔN")
                : left || right ? (features.hasPlainShear() ? "EI W‴" : "Q") : "ΔQ";
        // A beam's shear is signed as dM/dx, which is opposite to the force that a spring's pull adds to.
        String balance = force + " = " + Place.sum(place.pushing, (member.kind() == Kind.BEAM) != right, s.shape());
        conditions.add(place.held ? s.shape() + " = 0" : balance);
        if (member.kind() == Kind.BEAM) {
            addTurning(conditions, place, left || right, right);
        }
        if (!left && !right && !place.held && place.pushing.isEmpty()) {
            conditions.remove(0);
        }
        conditions.addAll(place.values);
        return Step.Line.of(where + " (" + String.join(", ", place.names) + ")", conditions);
    }

    private void addTurning(List<String> conditions, Place place, boolean end, boolean right) {
        String slope = features.slope();
        if (end) {
            String moment = features.theory() == Theory.TIMOSHENKO ? "M" : "EI W″";
            conditions.add(
                    place.held ? 1 : 0,
                    place.slopeHeld && !place.hinged
                            ? slope + " = 0"
                            : moment + " = " + Place.sum(place.turning, right, slope));
        } else if (place.hinged && (place.slopeHeld || !place.turning.isEmpty())) {
            String before = slope + "_left";
            conditions.add(place.slopeHeld ? before + " = 0" : "M_left = " + Place.sum(place.turning, true, before));
            conditions.add("M_right = 0");
        } else if (place.hinged || place.slopeHeld) {
            conditions.add(place.hinged ? "M = 0" : slope + " = 0");
        } else if (!place.turning.isEmpty()) {
            conditions.add("ΔM = " + Place.sum(place.turning, false, slope));
        }
    }
}
