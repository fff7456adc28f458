package org.antinode.format;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.antinode.design.Variable;
import org.antinode.input.InputError;
import org.antinode.input.Words;
import org.antinode.json.Json;
import org.antinode.json.JsonObject;
import org.antinode.json.JsonPath;
import org.antinode.model.End;
import org.antinode.model.Kind;
import org.antinode.model.Material;
import org.antinode.model.Member;
import org.antinode.model.Sandwich;
import org.antinode.model.Segment;
import org.antinode.model.Solid;
import org.antinode.model.Theory;
import org.antinode.units.Dimension;

/** Finds the numbers that can be varied in a model document, those that it only implies among them. */
public final class NumericInputs {
    /** How the paths start that name an input of every segment at once. */
    public static final String EVERY_SEGMENT = "segments[*]";

    /** A fixed end starts as a spring this many times stiffer than the member. */
    private static final double NEARLY_RIGID = 1e3;

    private final JsonObject document;
    private final Member member;
    private final double mass;

    /** Takes a model or its text; an {@link InputError} if it is not valid. */
    public NumericInputs(Json model) {
        document = Documents.open(model);
        member = ModelReader.read(document);
        double total = member.totalMass() / (member.kind() == Kind.SHAFT ? member.length() * member.length() : 1);
        mass = total > 0 ? total : 1;
    }

    /** The model as an object. */
    public JsonObject document() {
        return document;
    }

    /** The inputs of the first so many segments and attachments, and of the whole. */
    public List<NumericInput> list(int mostParts) {
        List<NumericInput> all = member.segments().size() <= mostParts ? ofEverySegment() : new ArrayList<>();
        for (int i = 0; i < Math.min(mostParts, member.segments().size()); i++) {
            all.addAll(ofSegment(i));
        }
        all.addAll(ofMember());
        for (int i = 0; i < Math.min(mostParts, member.attachments().size()); i++) {
            all.addAll(ofAttachment(i));
        }
        return all;
    }

    /** The input at a path; an {@link InputError} at "vary", with the nearest paths, if there is none. */
    public NumericInput named(String path) {
        String folded = Words.fold(path);
        List<NumericInput> near = folded.startsWith(EVERY_SEGMENT) ? ofEverySegment() : new ArrayList<>();
        for (int i = 0; i < member.segments().size(); i++) {
            near.addAll(folded.startsWith("segments[" + i + "]") ? ofSegment(i) : List.of());
        }
        for (int i = 0; i < member.attachments().size(); i++) {
            near.addAll(folded.startsWith("attachments[" + i + "]") ? ofAttachment(i) : List.of());
        }
        near = near.isEmpty() ? list(3) : near;
        List<String> paths = new ArrayList<>();
        near.forEach(input -> paths.add(input.path()));
        int index = Words.indexOf(path, paths);
        if (index < 0) {
            throw Words.unknown("vary", "input", path, paths);
        }
        return near.get(index);
    }

    private List<NumericInput> ofMember() {
        List<NumericInput> inputs = new ArrayList<>();
        if (member.kind() == Kind.BEAM || member.kind() == Kind.STRING) {
            Json given = NumericInput.find(document, "tension");
            inputs.add(tension("tension", given == null ? 0 : Values.quantity(given, Dimension.FORCE)));
        }
        if (member.left() == End.FIXED) {
            inputs.add(softenedEnd("left"));
        }
        if (member.right() == End.FIXED) {
            inputs.add(softenedEnd("right"));
        }
        return inputs;
    }

    private NumericInput tension(String path, double present) {
        return input(
                path,
                Dimension.FORCE,
                member.kind() == Kind.BEAM ? Variable.Nature.SIGNED : Variable.Nature.AMOUNT,
                present);
    }

    /** A fixed end as a spring: a beam's against turning, and any other's against moving. */
    private NumericInput softenedEnd(String side) {
        boolean turns = member.kind() == Kind.BEAM || member.kind() == Kind.SHAFT;
        Dimension dimension = turns ? Dimension.ROTATIONAL_STIFFNESS : Dimension.STIFFNESS;
        String spring = "attachments[" + member.attachments().size() + "]";
        JsonObject attachment = JsonObject.builder()
                .put("type", (turns ? AttachmentType.ROTATIONAL_SPRING : AttachmentType.SPRING).word())
                .put("at", side)
                .build();
        Json end = new Json.Text((member.kind() == Kind.BEAM ? End.PINNED : End.FREE).word());
        return new NumericInput(
                side + ".stiffness",
                dimension,
                Variable.Nature.AMOUNT,
                NEARLY_RIGID * typical(dimension),
                typical(dimension),
                List.of(spring + ".stiffness"),
                given -> put(put(given, side, end), spring, attachment));
    }

    private List<NumericInput> ofAttachment(int index) {
        String path = "attachments[" + index + "]";
        List<NumericInput> inputs = new ArrayList<>();
        inputs.add(input(
                path + ".at",
                Dimension.LENGTH,
                Variable.Nature.PLACE,
                member.attachments().get(index).at()));
        for (Key key : AttachmentType.WORDS
                .read(NumericInput.find(document, path + ".type"), "")
                .keys(member.kind())) {
            inputs.add(amount(path, key));
        }
        return inputs;
    }

    /** Those that every segment has, with one value. */
    private List<NumericInput> ofEverySegment() {
        List<List<NumericInput>> segments = new ArrayList<>();
        for (int i = 0; i < member.segments().size(); i++) {
            segments.add(ofSegment(i));
        }
        List<NumericInput> common = new ArrayList<>();
        for (NumericInput first : segments.size() > 1 ? segments.get(0) : List.<NumericInput>of()) {
            String key = first.path().substring(first.path().indexOf('.'));
            List<NumericInput> alike = new ArrayList<>();
            List<String> written = new ArrayList<>();
            for (List<NumericInput> segment : segments) {
                for (NumericInput input : segment) {
                    if (input.path().endsWith("]" + key) && input.present() == first.present()) {
                        alike.add(input);
                        written.add(input.path());
                    }
                }
            }
            if (alike.size() == segments.size()) {
                common.add(new NumericInput(
                        EVERY_SEGMENT + key,
                        first.dimension(),
                        first.nature(),
                        first.present(),
                        first.typical(),
                        written,
                        given -> preparedForAll(given, alike)));
            }
        }
        return common;
    }

    private static JsonObject preparedForAll(JsonObject given, List<NumericInput> inputs) {
        JsonObject prepared = given;
        for (NumericInput input : inputs) {
            prepared = input.prepare().apply(prepared);
        }
        return prepared;
    }

    private List<NumericInput> ofSegment(int index) {
        String path = "segments[" + index + "]";
        Segment segment = member.segments().get(index);
        Kind kind = member.kind();
        List<NumericInput> inputs = new ArrayList<>();
        inputs.add(input(path + ".length", Dimension.LENGTH, Variable.Nature.SIZE, segment.length()));
        if (segment.body() instanceof Solid solid) {
            addMaterial(inputs, path + ".material", solid.material());
            addSection(inputs, path, "section");
            addSection(inputs, path, "sectionEnd");
            if (solid.section() instanceof Sandwich sandwich) {
                addMaterial(inputs, path + ".section.coreMaterial", sandwich.coreMaterial());
            }
            if (member.theory() == Theory.TIMOSHENKO) {
                double used =
                        solid.shearStiffness(segment.shearCoefficient()) / solid.shearStiffness(OptionalDouble.of(1));
                inputs.add(input(path + ".shearCoefficient", Dimension.NUMBER, Variable.Nature.AMOUNT, used));
            }
        } else {
            List<Key> keys = new ArrayList<>(Key.properties(kind));
            keys.addAll(
                    member.theory() == Theory.EULER_BERNOULLI
                            ? List.of()
                            : List.of(new Key("rhoI", Dimension.INERTIA_PER_LENGTH)));
            keys.addAll(member.theory() == Theory.TIMOSHENKO ? List.of(new Key("kGA", Dimension.FORCE)) : List.of());
            keys.forEach(key -> inputs.add(amount(path + ".properties", key)));
        }
        if (kind != Kind.SHAFT) {
            inputs.add(amount(path, new Key("addedMass", Dimension.MASS_PER_LENGTH)));
        }
        inputs.add(amount(path, Key.foundation(kind)));
        if ((kind == Kind.BEAM || kind == Kind.STRING)
                && (segment.tension().isPresent() || member.segments().size() > 1)) {
            inputs.add(tension(path + ".tension", member.tension(index)));
        }
        return inputs;
    }

    private void addSection(List<NumericInput> inputs, String segment, String which) {
        SectionShape shape = SectionShape.WORDS.read(NumericInput.find(document, segment + ".section.shape"), "");
        for (String size :
                NumericInput.find(document, segment + "." + which) == null ? List.<String>of() : shape.sizes()) {
            String path = segment + "." + which + "." + size;
            Json own = NumericInput.find(document, path);
            Json given = own == null ? NumericInput.find(document, segment + ".section." + size) : own;
            if (given != null) {
                Dimension dimension = shape.dimensionOf(size);
                inputs.add(input(path, dimension, Variable.Nature.SIZE, Values.quantity(given, dimension)));
            }
        }
    }

    private void addMaterial(List<NumericInput> inputs, String path, Material material) {
        boolean named = NumericInput.find(document, path) instanceof Json.Text;
        JsonObject values = JsonObject.builder()
                .put("E", material.youngsModulus())
                .put("density", material.density())
                .put("G", material.hasShearData() ? material.shearModulus() : OptionalDouble.empty())
                .put("strength", material.strength())
                .build();
        List<NumericInput> found = new ArrayList<>();
        material.youngsModulus()
                .ifPresent(e -> found.add(input(path + ".E", Dimension.STRESS, Variable.Nature.AMOUNT, e)));
        found.add(input(path + ".density", Dimension.DENSITY, Variable.Nature.AMOUNT, material.density()));
        if (member.kind() == Kind.SHAFT || member.theory() == Theory.TIMOSHENKO) {
            double g = material.shearModulus().orElse(0);
            found.add(input(path + ".G", Dimension.STRESS, Variable.Nature.AMOUNT, g));
            if (material.youngsModulus().isPresent() && !named && NumericInput.find(document, path + ".G") == null) {
                Json poisson = NumericInput.find(document, path + ".poisson");
                double ratio = poisson == null ? Material.DEFAULT_POISSON : Values.quantity(poisson, Dimension.NUMBER);
                found.add(input(path + ".poisson", Dimension.NUMBER, Variable.Nature.SIGNED, ratio));
            }
        }
        for (NumericInput each : found) {
            inputs.add(new NumericInput(
                    each.path(),
                    each.dimension(),
                    each.nature(),
                    each.present(),
                    each.typical(),
                    each.written(),
                    given -> named ? put(given, path, values) : given));
        }
    }

    /** One that is zero where the document leaves it out. */
    private NumericInput amount(String parent, Key key) {
        String path = parent + "." + key.name();
        Json given = NumericInput.find(document, path);
        return input(
                path,
                key.dimension(),
                Variable.Nature.AMOUNT,
                given == null ? 0 : Values.quantity(given, key.dimension()));
    }

    private NumericInput input(String path, Dimension dimension, Variable.Nature nature, double present) {
        return new NumericInput(path, dimension, nature, present, typical(dimension), List.of(path), given -> given);
    }

    private static JsonObject put(JsonObject document, String path, Json value) {
        return JsonPath.with(document, NumericInput.spelling(document, path), value);
    }

    /** The size of a quantity that is made of the member's own length, stiffness and mass. */
    private double typical(Dimension dimension) {
        double length = member.length();
        boolean turns = member.kind() == Kind.BEAM || member.kind() == Kind.SHAFT;
        double force = member.stiffness(0) / (turns ? length * length : 1);
        return switch (dimension) {
            case LENGTH -> length;
            case FORCE -> force;
            case STIFFNESS -> force / length;
            case BEDDING -> force / (length * length);
            case ROTATIONAL_STIFFNESS -> force * length;
            case ROTATIONAL_BEDDING -> force;
            case MASS -> mass;
            case MASS_PER_LENGTH -> mass / length;
            case INERTIA -> mass * length * length / (member.kind() == Kind.SHAFT ? 1 : 100);
            case INERTIA_PER_LENGTH -> mass * length;
            case DENSITY -> 1000;
            default -> 1;
        };
    }
}
