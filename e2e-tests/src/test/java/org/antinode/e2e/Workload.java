package org.antinode.e2e;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * One call that the benchmark times.
 *
 * @param request {@code {call, args}}, and perhaps the {@code expect}ed frequencies
 * @param against the SciPy baseline, or the earlier workload, that its limit is a multiple of; empty if it has none
 */
record Workload(String name, JsonObject request, String against, double multiple) {
    static final String SCIPY = "SciPy: ";

    private static final String EVERYDAY = SCIPY + "everyday";
    private static final int MOST_FOR_TENFOLD = 15;
    private static final String TUBE = "{length:7.5,material:steel,section:{shape:tube,diameter:0.1,wall:0.005}";
    private static final String PLAIN = "{length:7.5,properties:{EI:337600,massPerLength:11.7}}";
    private static final String FORCE = "type:force,at:3.7,amplitude:1000";
    private static final String TEN = "{count:10,points:0}";

    /** Those that SciPy solves too, then variations on the first, then series that grow tenfold, then the largest. */
    static List<Workload> all() throws IOException {
        List<Workload> all = new ArrayList<>();
        for (JsonElement item : JsonParser.parseString(Files.readString(Path.of("bench/problems.json")))
                .getAsJsonArray()) {
            String name = item.getAsJsonObject().get("name").getAsString();
            all.add(new Workload(
                    name,
                    item.getAsJsonObject(),
                    SCIPY + name,
                    1 / item.getAsJsonObject().get("target").getAsDouble()));
        }
        String plain = everyday(PLAIN, "");
        all.add(of("Timoshenko", "modes", everyday(TUBE + "}", ",theory:timoshenko"), TEN, EVERYDAY, 1));
        all.add(of("taut", "modes", everyday(PLAIN, ",tension:1e10"), TEN, EVERYDAY, 1));
        all.add(of(
                "tapered", "modes", everyday(TUBE + ",sectionEnd:{diameter:0.05,wall:0.004}}", ""), TEN, EVERYDAY, 3));
        all.add(of(
                "sweep of 200 points",
                "sweep",
                plain,
                "{vary:'attachments[2].mass',from:1,to:100,points:200,count:6}",
                EVERYDAY,
                10));
        all.add(of("2,000 steps, damped", "timeResponse", plain, inTime("{type:step}", 0.02), EVERYDAY, 20));
        all.add(of("2,000 steps, undamped", "timeResponse", plain, inTime("{type:step}", 0), EVERYDAY, 20));
        String hz = "{at:[1,3.7,right],damping:0.02,load:{" + FORCE + "},hz:" + list(1000, i -> 0.5 * (i + 1)) + "}";
        all.add(of("1,000 frequencies", "frequencyResponse", plain, hz, EVERYDAY, 10));
        addSeries(
                all,
                "table of %,d rows",
                List.of(10_000, 100_000),
                "timeResponse",
                rows -> plain,
                rows -> inTime(
                        "{type:table,time:" + list(rows, i -> 0.6 * i / rows) + ",value:"
                                + list(rows, i -> Math.sin(324.0 * i / rows * i / rows)) + "}",
                        0.02));
        addSeries(
                all, "%,d spans, 6 modes", List.of(100, 1000, 10_000), "modes", Workload::spans, spans -> "{points:0}");
        addSeries(
                all,
                "%,d modes of everyday",
                List.of(100, 1000, 10_000),
                "modes",
                modes -> plain,
                modes -> "{points:0,count:" + modes + "}");
        all.add(of("largest: 10,000 spans with shapes", "modes", spans(10_000), "{count:24,points:100000}", "", 0));
        all.add(of("largest: 20 million in shapes", "modes", plain, "{count:1000,points:4800}", "", 0));
        all.add(of(
                "largest: 20 million in time",
                "timeResponse",
                plain,
                "{at:[1,3.7,right],duration:1,steps:1100000,modeCount:3,initial:{drop:0.1}}",
                "",
                0));
        return all;
    }

    private static void addSeries(
            List<Workload> all,
            String name,
            List<Integer> sizes,
            String call,
            IntFunction<String> model,
            IntFunction<String> argument) {
        String before = "";
        for (int size : sizes) {
            all.add(of(
                    String.format(Locale.ROOT, name, size),
                    call,
                    model.apply(size),
                    argument.apply(size),
                    before,
                    MOST_FOR_TENFOLD));
            before = all.get(all.size() - 1).name;
        }
    }

    private static Workload of(
            String name, String call, String model, String argument, String against, double multiple) {
        return new Workload(
                name,
                JsonParser.parseString("{call:" + call + ",args:[" + model + "," + argument + "]}")
                        .getAsJsonObject(),
                against,
                multiple);
    }

    private static String everyday(String segment, String more) {
        return "{kind:beam,left:pinned,right:free,segments:[" + segment
                + "],attachments:[{type:support,at:2},{type:support,at:6},{type:mass,at:right,mass:12}]" + more + "}";
    }

    static String spans(int count) {
        return "{kind:beam,left:pinned,right:pinned,segments:[{length:" + count
                + ",properties:{EI:1,massPerLength:1}}],attachments:"
                + IntStream.range(1, count)
                        .mapToObj(i -> "{type:support,at:" + i + "}")
                        .toList() + "}";
    }

    private static String inTime(String history, double damping) {
        return "{at:[1,3.7,right],damping:" + damping + ",duration:0.6,steps:2000,loads:[{" + FORCE + ",history:"
                + history + "}]}";
    }

    private static String list(int count, IntToDoubleFunction value) {
        return Arrays.toString(IntStream.range(0, count).mapToDouble(value).toArray());
    }
}
