package org.antinode.e2e;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** A trace of Chromium's threads. */
final class Timeline {
    private record Span(String name, String thread, double start, double length, boolean isMove) {
        boolean holds(Span other) {
            return thread.equals(other.thread) && other.start >= start && other.start < start + length;
        }
    }

    private final List<Span> spans;

    Timeline(byte[] trace) {
        spans = JsonParser.parseString(new String(trace, StandardCharsets.UTF_8))
                .getAsJsonObject()
                .getAsJsonArray("traceEvents")
                .asList()
                .stream()
                .map(JsonElement::getAsJsonObject)
                .filter(event -> event.has("dur"))
                .map(Timeline::spanOf)
                .toList();
    }

    private static Span spanOf(JsonObject event) {
        String name = event.get("name").getAsString();
        return new Span(
                name,
                event.get("pid") + "." + event.get("tid"),
                event.get("ts").getAsDouble() / 1000,
                event.get("dur").getAsDouble() / 1000,
                name.equals("EventDispatch") && event.get("args").toString().contains("\"pointermove\""));
    }

    /** The ms that events of this name take within a task that handles a move of the pointer, which is a frame's task. */
    double medianInMove(String name) {
        List<Span> moves = spans.stream().filter(Span::isMove).toList();
        double[] times = spans.stream()
                .filter(span -> span.name.equals("RunTask") && moves.stream().anyMatch(span::holds))
                .mapToDouble(task -> spans.stream()
                        .filter(span -> span.name.equals(name) && task.holds(span))
                        .mapToDouble(Span::length)
                        .sum())
                .sorted()
                .toArray();
        return times[times.length / 2];
    }
}
