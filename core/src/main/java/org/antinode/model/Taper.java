package org.antinode.model;

import org.antinode.input.InputError;
import org.antinode.units.Decimal;

/** Sections between two of one shape, with every dimension varying linearly. */
final class Taper {
    /** The largest ratio between the two ends of one dimension. */
    static final double STEEPEST = 1e6;

    private final double share;
    private double steepness = 1;

    private Taper(double share) {
        this.share = share;
    }

    /** The section at {@code share} of the way from one to the other; an {@link InputError} if they do not match. */
    static Section between(Section from, Section to, double share) {
        return new Taper(share).section(from, to);
    }

    /** The largest ratio between the two ends of any dimension; 1 if they are the same. */
    static double steepness(Section from, Section to) {
        Taper taper = new Taper(0.5);
        taper.section(from, to);
        return taper.steepness;
    }

    private Section section(Section from, Section to) {
        if (from instanceof Section.Rectangle a && to instanceof Section.Rectangle b) {
            return new Section.Rectangle(mix("width", a.width(), b.width()), mix("height", a.height(), b.height()));
        } else if (from instanceof Section.Circle a && to instanceof Section.Circle b) {
            return new Section.Circle(mix("diameter", a.diameter(), b.diameter()));
        } else if (from instanceof Section.Tube a && to instanceof Section.Tube b) {
            return new Section.Tube(mix("diameter", a.diameter(), b.diameter()), mix("wall", a.wall(), b.wall()));
        } else if (from instanceof Section.Box a && to instanceof Section.Box b) {
            return new Section.Box(
                    mix("width", a.width(), b.width()),
                    mix("height", a.height(), b.height()),
                    mix("wall", a.wall(), b.wall()));
        } else if (from instanceof Section.IBeam a && to instanceof Section.IBeam b) {
            return new Section.IBeam(
                    mix("width", a.width(), b.width()),
                    mix("height", a.height(), b.height()),
                    mix("web", a.web(), b.web()),
                    mix("flange", a.flange(), b.flange()));
        } else if (from instanceof Sandwich a && to instanceof Sandwich b) {
            if (!a.coreMaterial().isLike(b.coreMaterial())) {
                throw new InputError(
                        "sectionEnd.coreMaterial", "Only sizes can taper. Use the same core as at the start.");
            }
            return new Sandwich(
                    mix("width", a.width(), b.width()),
                    mix("face", a.face(), b.face()),
                    mix("core", a.core(), b.core()),
                    a.coreMaterial());
        } else if (from instanceof CustomSection a && to instanceof CustomSection b) {
            return a.mixed(b, this);
        }
        throw new InputError("sectionEnd.shape", "A taper keeps its shape. Use the same one as in the section.");
    }

    double mix(String key, double from, double to) {
        double ratio = Math.max(from, to) / Math.min(from, to);
        if (ratio > STEEPEST * (1 + 1e-9)) {
            throw tooPointed((to < from ? "sectionEnd." : "section.") + key, Math.max(from, to));
        }
        steepness = Math.max(steepness, ratio);
        return from * (1 - share) + to * share;
    }

    static InputError tooPointed(String path, double otherEnd) {
        return new InputError(
                path,
                "A taper cannot come quite to a point. Give at least a millionth of the other end, "
                        + Decimal.compact(otherEnd / STEEPEST, 12)
                        + " in SI units, which gives a point's frequencies to about six figures.");
    }
}
