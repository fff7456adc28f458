package org.antinode.site;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Serves a folder on the loopback address, for trying the site and for the browser tests. */
public final class SiteServer implements AutoCloseable {
    private static final Map<String, String> TYPES = Map.of(
            "html",
            "text/html; charset=utf-8",
            "css",
            "text/css; charset=utf-8",
            "js",
            "text/javascript; charset=utf-8",
            "txt",
            "text/plain; charset=utf-8",
            "svg",
            "image/svg+xml",
            "png",
            "image/png",
            "json",
            "application/json",
            "wasm",
            "application/wasm");

    private final Path folder;
    private final String prefix;
    private final HttpServer server;

    /**
     * Starts serving.
     *
     * @param prefix the path that the folder appears at, with a slash at each end
     * @param port zero for any free one
     */
    public SiteServer(Path folder, String prefix, int port) throws IOException {
        this.folder = folder.toRealPath();
        this.prefix = prefix;
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port), 0);
        server.createContext(prefix, this::answer);
        server.start();
    }

    /** Takes the folder and the preferred port, and serves until the process is stopped. */
    public static void main(String[] args) throws IOException, InterruptedException {
        SiteServer site;
        try {
            site = new SiteServer(Path.of(args[0]), "/", Integer.parseInt(args[1]));
        } catch (BindException taken) {
            site = new SiteServer(Path.of(args[0]), "/", 0);
        }
        System.out.println("\nAntinode is at " + site.address() + "  (Ctrl+C stops it)\n");
        Thread.currentThread().join();
    }

    public String address() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + prefix;
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            String name = exchange.getRequestURI().getPath().substring(prefix.length());
            Path file = folder.resolve(name.isEmpty() ? "index.html" : name).normalize();
            if (!file.startsWith(folder) || !Files.isRegularFile(file)) {
                exchange.sendResponseHeaders(404, -1);
                return;
            }
            String extension = file.toString().substring(file.toString().lastIndexOf('.') + 1);
            exchange.getResponseHeaders()
                    .set("Content-Type", TYPES.getOrDefault(extension, "application/octet-stream"));
            exchange.getResponseHeaders().set("Cache-Control", "no-cache");
            exchange.sendResponseHeaders(200, Files.size(file));
            Files.copy(file, exchange.getResponseBody());
        }
    }
}
