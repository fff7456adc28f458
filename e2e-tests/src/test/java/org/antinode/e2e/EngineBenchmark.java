package org.antinode.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonParser;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Route;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Times the JVM, JavaScript and Wasm engines beside SciPy's finite elements. Run by {@code mvn -Pbench}. */
class EngineBenchmark extends PageTest {
    private static final String HEAP_MB = "512";

    private static final String TIME = """
            async ([text, wasm]) => {
              const engine = (window.engines ??= {})[wasm] ??= await Antinode.load({wasm});
              const {call, args, expect} = JSON.parse(text);
              let best = Infinity, result;
              for (const end = performance.now() + 3000; performance.now() < end; ) {
                result = null;
                const start = performance.now();
                result = engine[call](...args);
                best = Math.min(best, performance.now() - start);
              }
              const right = !expect || expect[0].values.every((omega, i) => Math.abs(result.modes[i].omega / omega - 1) <= expect[0].rel);
              if (!right || engine.backend !== (wasm ? 'wasm' : 'js')) throw new Error('A wrong answer, or the wrong engine');
              return String(best);
            }""";

    private final List<String> missed = new ArrayList<>();

    @Override
    Browser browser() {
        return Site.launch("--js-flags=--max-old-space-size=" + HEAP_MB);
    }

    @Test
    void everyLimitIsMet() throws IOException, InterruptedException {
        List<Workload> workloads = Workload.all();
        Map<String, double[]> measured = new HashMap<>();
        JsonParser.parseString(output(System.getenv().getOrDefault("PYTHON", "python3"), "bench/baseline.py"))
                .getAsJsonObject()
                .asMap()
                .forEach((name, figures) -> {
                    double ms = figures.getAsJsonObject().get("ms").getAsDouble();
                    measured.put(Workload.SCIPY + name, new double[] {ms, ms, ms, Double.NaN});
                });
        Path requests = Files.write(
                Path.of("target/workloads.txt"),
                workloads.stream().map(each -> each.request().toString()).toList());
        List<String> jvm = output(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx" + HEAP_MB + "m",
                        "-cp",
                        System.getProperty("antinode.core"),
                        "org.antinode.bench.JvmTimer",
                        requests.toString())
                .lines()
                .toList();
        openWithFineClock();
        System.out.printf(
                "%-36s%10s%10s%10s%10s%10s%10s%n",
                "Best of each, in ms", "JVM", "JS", "Wasm", "Limit", "SciPy", "JVM MB");
        for (int i = 0; i < workloads.size(); i++) {
            Workload workload = workloads.get(i);
            String[] own = jvm.get(i).split(" ", 2);
            double[] figures = {
                Double.parseDouble(own[0]),
                inBrowser(workload, ""),
                inBrowser(workload, "antinode.wasm"),
                Double.parseDouble(own[1]) / 1e6
            };
            measured.put(workload.name(), figures);
            report(workload, figures, measured.get(workload.against()));
        }
        assertEquals(List.of(), missed);
    }

    /** Only an isolated page's clock is finer than 0.1 ms. */
    private void openWithFineClock() {
        page.route(
                "**/blank",
                route -> route.fulfill(new Route.FulfillOptions()
                        .setContentType("text/html")
                        .setHeaders(Map.of(
                                "Cross-Origin-Opener-Policy",
                                "same-origin",
                                "Cross-Origin-Embedder-Policy",
                                "require-corp"))
                        .setBody("<script src=antinode.js></script>")));
        page.navigate(Site.address() + "blank");
    }

    private double inBrowser(Workload workload, String wasm) {
        return Double.parseDouble(
                (String) page.evaluate(TIME, List.of(workload.request().toString(), wasm)));
    }

    private void report(Workload workload, double[] figures, double[] against) {
        boolean late = against != null
                && IntStream.range(0, figures.length).anyMatch(i -> figures[i] > workload.multiple() * against[i]);
        System.out.printf(
                "%-36s%10.3f%10.3f%10.3f%10s%10s%10.2f%s%n",
                workload.name(),
                figures[0],
                figures[1],
                figures[2],
                against == null ? "" : String.format("%.2f", workload.multiple() * against[1]),
                workload.against().equals(Workload.SCIPY + workload.name()) ? String.format("%.1f", against[1]) : "",
                figures[3],
                late ? "  MISSED" : "");
        if (late) {
            missed.add(workload.name());
        }
    }

    private static String output(String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, process.waitFor(), String.join(" ", command));
        return output;
    }
}
