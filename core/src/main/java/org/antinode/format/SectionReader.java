package org.antinode.format;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.antinode.json.Json;
import org.antinode.model.CustomSection;
import org.antinode.model.Kind;
import org.antinode.model.Sandwich;
import org.antinode.model.Section;

/** Reads a section. */
final class SectionReader {
    private SectionReader() {}

    static Section read(Json json, String path, Kind kind) {
        SectionShape shape = Fields.only(json, path, "shape").choice("shape", SectionShape.WORDS);
        List<String> keys = new ArrayList<>(shape.sizes());
        keys.add("shape");
        if (shape == SectionShape.SANDWICH) {
            keys.add("coreMaterial");
        }
        Fields fields = new Fields(json, path, keys);
        ToDoubleFunction<String> size = key -> fields.quantity(key, shape.dimensionOf(key));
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
                        MaterialReader.read(fields.required("coreMaterial"), fields.pathOf("coreMaterial"), kind));
            case CUSTOM -> custom(fields, size);
        });
    }

    private static Section custom(Fields fields, ToDoubleFunction<String> size) {
        CustomSection section = CustomSection.EMPTY;
        section = fields.has("area") ? section.withArea(size.applyAsDouble("area")) : section;
        section = fields.has("I") ? section.withSecondMoment(size.applyAsDouble("I")) : section;
        section = fields.has("J") ? section.withTorsionConstant(size.applyAsDouble("J")) : section;
        return fields.has("Ip") ? section.withPolarMoment(size.applyAsDouble("Ip")) : section;
    }
}
