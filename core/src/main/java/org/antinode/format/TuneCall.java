package org.antinode.format;

import org.antinode.input.InputError;
import org.antinode.json.Json;
import org.antinode.json.JsonArray;
import org.antinode.json.JsonObject;
import org.antinode.tuning.StringSet;
import org.antinode.tuning.TunedString;

/** The scripting API's {@code tune}: a set of strings in, each solved out, as JSON values. */
public final class TuneCall {
    private TuneCall() {}

    /** Reads the set and solves it; an {@link InputError} has the path of the first fault. */
    public static JsonObject run(Json stringSet) {
        StringSet set = TuningReader.read(stringSet);
        return JsonObject.builder()
                .put("strings", JsonArray.of(set.strings(), TuneCall::string))
                .put("totalTension", set.totalTension())
                .put("warnings", ModesCall.warnings(set.warnings()))
                .build();
    }

    private static Json string(TunedString string) {
        return JsonObject.builder()
                .put("frequency", string.frequency())
                .put("note", string.note().name())
                .put("cents", string.cents())
                .put("length", string.length())
                .put("tension", string.tension())
                .put("massPerLength", string.massPerLength())
                .put("diameter", string.diameter())
                .put("stress", string.stress())
                .put("strain", string.strain())
                .put("stretch", string.stretch())
                .put("load", string.load())
                .put("inharmonicity", string.inharmonicity())
                .build();
    }
}
