package org.antinode.e2e;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds Chrome or Chromium for the tests, and gets one where there is none. */
final class BrowserFinder {
    private static final String PROPERTY = "antinode.browser";
    private static final String VARIABLE = "ANTINODE_BROWSER";
    private static final List<String> NAMES =
            List.of("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome", "chrome.exe");

    private BrowserFinder() {}

    /** The browser's executable; empty if Playwright has downloaded its own. */
    static Optional<Path> find() {
        String setting = System.getProperty(PROPERTY, System.getenv().getOrDefault(VARIABLE, ""));
        if (!setting.isEmpty()) {
            if (!Files.isExecutable(Path.of(setting))) {
                throw new IllegalStateException(
                        "The browser set by -D" + PROPERTY + " or " + VARIABLE + " is no program: " + setting);
            }
            return Optional.of(Path.of(setting));
        }
        Optional<Path> found = onPath(NAMES).or(BrowserFinder::installDebianPackage);
        if (found.isEmpty()) {
            downloadWithPlaywright();
        }
        return found;
    }

    private static Optional<Path> onPath(List<String> names) {
        return names.stream()
                .flatMap(name -> Stream.of(
                                System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                        .map(folder -> new File(folder, name)))
                .filter(file -> file.isFile() && file.canExecute())
                .map(File::toPath)
                .findFirst();
    }

    /** Only as root, and only on Debian itself: Ubuntu's package of that name is a stub for a snap. */
    private static Optional<Path> installDebianPackage() {
        try {
            Path release = Path.of("/etc/os-release");
            boolean debian =
                    Files.exists(release) && Files.readAllLines(release).contains("ID=debian");
            if (!debian || !"root".equals(System.getProperty("user.name"))) {
                return Optional.empty();
            }
        } catch (IOException error) {
            throw new UncheckedIOException(error);
        }
        System.out.println("No Chrome or Chromium on PATH. Installing Debian's chromium package.");
        run("apt-get", "update", "-qq");
        run("apt-get", "install", "-y", "-qq", "--no-install-recommends", "chromium", "fonts-dejavu-core");
        return onPath(NAMES);
    }

    private static void downloadWithPlaywright() {
        System.out.println("No Chrome or Chromium on PATH. Downloading Playwright's Chromium.");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        if (!run(
                java,
                "-cp",
                System.getProperty("java.class.path"),
                "com.microsoft.playwright.CLI",
                "install",
                "chromium")) {
            throw new IllegalStateException(
                    "No browser could be had. Install Chrome or Chromium, or set " + VARIABLE + ".");
        }
    }

    /** The output is passed on by hand, since the test runner uses this process's own streams. */
    private static boolean run(String... command) {
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().put("DEBIAN_FRONTEND", "noninteractive");
        try {
            Process process = builder.start();
            process.getOutputStream().close();
            process.getInputStream().transferTo(System.out);
            return process.waitFor() == 0;
        } catch (IOException error) {
            throw new UncheckedIOException(error);
        } catch (InterruptedException error) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(error);
        }
    }
}
