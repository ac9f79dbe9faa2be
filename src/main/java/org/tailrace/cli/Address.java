package org.tailrace.cli;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.Set;
import org.tailrace.platform.CannotStart;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Where the pages and the API are served. */
final class Address {
    @Spec(Spec.Target.MIXEE)
    CommandSpec command = CommandSpec.create();

    @Option(names = "--port", paramLabel = "N", description = "The port to serve on (default: ${DEFAULT-VALUE}).")
    int port = 8080;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "The address to serve on (default: ${DEFAULT-VALUE}, this computer alone).")
    String host = "127.0.0.1";

    /** Finds a taken port at once, rather than after the database has started. */
    void claim() {
        if (port < 1 || port > 65_535) {
            throw new ParameterException(command.commandLine(), "--port must be from 1 to 65535");
        }
        try (ServerSocket socket = new ServerSocket()) {
            socket.bind(new InetSocketAddress(host, port));
        } catch (IOException e) {
            throw new CannotStart("Cannot serve on " + host + ", port " + port + ". Choose another with --port", e);
        }
        System.setProperty("quarkus.http.host", host);
        System.setProperty("quarkus.http.port", String.valueOf(port));
    }

    static String served() {
        String host = System.getProperty("quarkus.http.host");
        // "Every address" is not one that a browser can open.
        String shown = Set.of("0.0.0.0", "::").contains(host) ? "127.0.0.1" : host;
        return "http://" + (shown.contains(":") ? "[" + shown + "]" : shown) + ":"
                + System.getProperty("quarkus.http.port") + "/";
    }
}
