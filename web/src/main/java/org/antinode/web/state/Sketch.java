package org.antinode.web.state;

import org.antinode.format.Documents;
import org.antinode.json.Json;
import org.antinode.json.JsonObject;
import org.antinode.json.JsonPath;

/** Writes a model document in a few calls. */
public final class Sketch {
    private JsonObject document;

    private Sketch(JsonObject document) {
        this.document = document;
    }

    static Sketch of(String kind) {
        return new Sketch(JsonObject.builder()
                .put("format", Documents.FORMAT)
                .put("kind", kind)
                .build());
    }

    static Sketch of(String kind, String left, String right) {
        return of(kind).set("left", left).set("right", right);
    }

    /** An object of text values, from keys and values in turn. */
    public static JsonObject object(String... keysAndValues) {
        JsonObject.Builder object = JsonObject.builder();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            object.put(keysAndValues[i], keysAndValues[i + 1]);
        }
        return object.build();
    }

    static JsonObject rectangle(String width, String height) {
        return object("shape", "rectangle", "width", width, "height", height);
    }

    static JsonObject circle(String diameter) {
        return object("shape", "circle", "diameter", diameter);
    }

    Sketch set(String path, String value) {
        return set(path, new Json.Text(value));
    }

    Sketch set(String path, Json value) {
        document = JsonPath.with(document, path, value);
        return this;
    }

    Sketch solid(String length, String material, Json section) {
        return solid(length, new Json.Text(material), section);
    }

    Sketch solid(String length, Json material, Json section) {
        return append(
                "segments", object("length", length).with("material", material).with("section", section));
    }

    Sketch given(String length, String... properties) {
        return append("segments", object("length", length).with("properties", object(properties)));
    }

    Sketch attach(String type, String at, String... keysAndValues) {
        JsonObject attachment = object("type", type, "at", at);
        for (int i = 0; i < keysAndValues.length; i += 2) {
            attachment = attachment.with(keysAndValues[i], new Json.Text(keysAndValues[i + 1]));
        }
        return append("attachments", attachment);
    }

    JsonObject json() {
        return document;
    }

    private Sketch append(String list, Json item) {
        return set(list + "[" + document.objects(list).size() + "]", item);
    }
}
