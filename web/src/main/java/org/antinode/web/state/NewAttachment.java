package org.antinode.web.state;

import java.util.Arrays;
import java.util.List;
import org.antinode.format.AttachmentType;
import org.antinode.format.Key;
import org.antinode.json.Json;
import org.antinode.json.JsonObject;
import org.antinode.model.Kind;
import org.antinode.model.Member;
import org.antinode.units.Dimension;

/** Suggests an attachment that makes a visible difference to a member: in the widest gap, and of a telling size. */
public final class NewAttachment {
    private NewAttachment() {}

    /** An attachment of this type, as a document holds it. */
    public static JsonObject suggest(AttachmentType type, Member member, UnitSystem units) {
        double length = member.length();
        boolean beam = member.kind() == Kind.BEAM;
        double mass = member.totalMass() > 0 ? member.totalMass() / 5 : 1;
        double spring = member.stiffness(0) / length * (beam ? 50 / (length * length) : 1);
        double radius = length / 20;
        JsonObject attachment = Sketch.object("type", type.word())
                .with("at", Rounding.position(widestGap(member), length, units.unitFor(Dimension.LENGTH, length)));
        List<Key> keys = type.keys(member.kind());
        for (Key key : type == AttachmentType.MASS ? keys.subList(0, 1) : keys) {
            double value =
                    switch (key.dimension()) {
                        case LENGTH -> radius;
                        case ROTATIONAL_STIFFNESS -> beam ? 5 * member.stiffness(0) / length : spring;
                        case STIFFNESS -> member.kind() == Kind.SHAFT ? spring / (radius * radius) : spring;
                        default -> mass;
                    };
            ShownUnit unit = units.unitFor(key.dimension(), value);
            attachment = attachment.with(
                    key.name(), new Json.Text(unit.format(Rounding.step(value / unit.size()) * unit.size(), 2)));
        }
        return attachment;
    }

    private static double widestGap(Member member) {
        double[] taken = new double[member.attachments().size() + 2];
        for (int i = 0; i < member.attachments().size(); i++) {
            taken[i] = member.attachments().get(i).at();
        }
        taken[taken.length - 1] = member.length();
        Arrays.sort(taken);
        int widest = 1;
        for (int i = 2; i < taken.length; i++) {
            widest = taken[i] - taken[i - 1] >= taken[widest] - taken[widest - 1] ? i : widest;
        }
        return (taken[widest - 1] + taken[widest]) / 2;
    }
}
