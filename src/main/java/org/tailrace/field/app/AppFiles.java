package org.tailrace.field.app;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tailrace.platform.Secrets;

/** The files that a phone keeps in order to work with no connection, and the service worker that keeps them. */
@Singleton
class AppFiles {
    static final String FOLDER = "/assets/field/";
    static final String SHELL = "/field/";
    static final String MANIFEST = SHELL + "manifest.json";

    private static final Pattern IMPORT = Pattern.compile("(?m)^import .* from \"(.+)\";$");

    /** By path. The scripts are found by following their imports, so none can be forgotten. */
    private final Map<String, byte[]> files = new TreeMap<>();

    AppFiles() {
        Stream.of("main.js", "app.css", "icon-192.png").forEach(name -> add(FOLDER + name));
    }

    /** Its text changes whenever any part of the app does, which is how a browser learns of an update. */
    String worker(String shell) {
        MessageDigest version = Secrets.sha256();
        version.update(shell.getBytes(StandardCharsets.UTF_8));
        files.values().forEach(version::update);
        String paths = Stream.concat(Stream.of(SHELL, MANIFEST), files.keySet().stream())
                .collect(Collectors.joining("\", \"", "[\"", "\"]"));
        return "const VERSION = \"" + HexFormat.of().formatHex(version.digest(), 0, 8) + "\";\nconst FILES = " + paths
                + ";\n" + new String(read(FOLDER + "worker.js"), StandardCharsets.UTF_8);
    }

    private void add(String path) {
        if (!files.containsKey(path)) {
            byte[] content = read(path);
            files.put(path, content);
            IMPORT.matcher(new String(content, StandardCharsets.UTF_8))
                    .results()
                    .forEach(found ->
                            add(URI.create(path).resolve(found.group(1)).getPath()));
        }
    }

    private static byte[] read(String path) {
        try (InputStream file =
                Thread.currentThread().getContextClassLoader().getResourceAsStream("META-INF/resources" + path)) {
            return requireNonNull(file, path).readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
