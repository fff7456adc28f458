package org.antinode.format;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.antinode.model.CustomSection;
import org.antinode.model.Kind;
import org.antinode.model.Sandwich;
import org.antinode.model.Section;
import org.antinode.model.Segment;
import org.jspecify.annotations.Nullable;

/** Reads a section. */
final class SectionReader {
    private SectionReader() {}

    /** Reads a segment's "section" or "sectionEnd". Whatever the end leaves out is as at the start. */
    static Section read(Fields segment, String which, Kind kind) {
        Fields start = open(segment, "section", null);
        Fields end = segment.has("sectionEnd") ? open(segment, "sectionEnd", shapeOf(start)) : start;
        Fields fields = which.equals("section") ? start : end;
        Fields other = which.equals("section") ? end : start;
        SectionShape shape = fields.has("shape") ? shapeOf(fields) : shapeOf(start);
        Function<String, Fields> source = key -> fields.has(key) || !start.has(key) ? fields : start;
        ToDoubleFunction<String> size = key -> {
            double value = source.apply(key).quantity(key, shape.dimensionOf(key));
            double opposite = other.quantity(key, shape.dimensionOf(key), 0);
            if (value == 0 && opposite > 0) {
                throw Segment.pointedTaper(fields.pathOf(key), opposite);
            }
            return value;
        };
        Fields core = source.apply("coreMaterial");
        IntToDoubleFunction nth = index -> size.applyAsDouble(shape.sizes().get(index));
        return fields.build(() -> switch (shape) {
            case RECTANGLE -> new Section.Rectangle(nth.applyAsDouble(0), nth.applyAsDouble(1));
            case CIRCLE -> new Section.Circle(nth.applyAsDouble(0));
            case TUBE -> new Section.Tube(nth.applyAsDouble(0), nth.applyAsDouble(1));
            case BOX -> new Section.Box(nth.applyAsDouble(0), nth.applyAsDouble(1), nth.applyAsDouble(2));
            case I_BEAM ->
                new Section.IBeam(
                        nth.applyAsDouble(0), nth.applyAsDouble(1), nth.applyAsDouble(2), nth.applyAsDouble(3));
            case SANDWICH ->
                new Sandwich(
                        nth.applyAsDouble(0),
                        nth.applyAsDouble(1),
                        nth.applyAsDouble(2),
                        MaterialReader.read(core.required("coreMaterial"), core.pathOf("coreMaterial"), kind));
            case CUSTOM -> custom(key -> source.apply(key).has(key), size);
        });
    }

    private static SectionShape shapeOf(Fields section) {
        return section.choice("shape", SectionShape.WORDS);
    }

    private static Fields open(Fields segment, String key, @Nullable SectionShape usual) {
        Fields named = Fields.only(segment.required(key), segment.pathOf(key), "shape");
        SectionShape shape = usual == null || named.has("shape") ? shapeOf(named) : usual;
        List<String> keys = new ArrayList<>(shape.sizes());
        keys.add("shape");
        if (shape == SectionShape.SANDWICH) {
            keys.add("coreMaterial");
        }
        return new Fields(segment.required(key), segment.pathOf(key), keys);
    }

    private static Section custom(Predicate<String> given, ToDoubleFunction<String> size) {
        CustomSection section = CustomSection.EMPTY;
        section = given.test("area") ? section.withArea(size.applyAsDouble("area")) : section;
        section = given.test("I") ? section.withSecondMoment(size.applyAsDouble("I")) : section;
        section = given.test("J") ? section.withTorsionConstant(size.applyAsDouble("J")) : section;
        return given.test("Ip") ? section.withPolarMoment(size.applyAsDouble("Ip")) : section;
    }
}
