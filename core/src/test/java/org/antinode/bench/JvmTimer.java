package org.antinode.bench;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import org.antinode.format.Calls;
import org.antinode.json.Json;
import org.antinode.json.JsonObject;

/**
 * The JVM's part of the benchmark. It reads a {@code {call, args}} from each line of the file named, and prints for each the
 * best time in ms and the bytes allocated.
 */
public final class JvmTimer {
    private static final long NANOSECONDS = 3_000_000_000L;

    private JvmTimer() {}

    public static void main(String[] args) throws IOException {
        ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        for (String line : Files.readAllLines(Path.of(args[0]))) {
            JsonObject workload = (JsonObject) Json.parse(line);
            double best = Double.POSITIVE_INFINITY;
            long bytes = Long.MAX_VALUE;
            for (long end = System.nanoTime() + NANOSECONDS; System.nanoTime() < end; ) {
                long allocated = thread.getCurrentThreadAllocatedBytes();
                long start = System.nanoTime();
                Calls.run(workload);
                best = Math.min(best, (System.nanoTime() - start) / 1e6);
                bytes = Math.min(bytes, thread.getCurrentThreadAllocatedBytes() - allocated);
            }
            System.out.println(best + " " + bytes);
        }
    }
}
