package org.tailrace.cli;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import org.tailrace.field.lan.AuthorityFile;
import org.tailrace.field.lan.Lan;
import org.tailrace.platform.CannotStart;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** HTTPS for phones on the local network. */
final class LanOptions {
    @Spec(Spec.Target.MIXEE)
    CommandSpec command = CommandSpec.create();

    @Option(
            names = "--lan",
            description = "Serve HTTPS to phones on the local network, under a certificate authority of our own.")
    boolean on;

    @Option(names = "--https-port", paramLabel = "N", description = "The port for that (default: ${DEFAULT-VALUE}).")
    int port = 8443;

    /** Claims the plain port too, which with {@code --lan} is open to the network unless {@code --host} says otherwise. */
    void claim(Address address, Path data) {
        if (!on) {
            if (isGiven("--https-port")) {
                throw new ParameterException(command.commandLine(), "--https-port needs --lan");
            }
            address.claim();
            return;
        }
        if (port < 1 || port > 65_535 || port == address.port) {
            throw new ParameterException(
                    command.commandLine(), "--https-port must be from 1 to 65535, and differ from --port");
        }
        if (!isGiven("--host")) {
            address.host = "0.0.0.0";
        }
        address.claim();
        try (ServerSocket socket = new ServerSocket()) {
            socket.bind(new InetSocketAddress(address.host, port));
        } catch (IOException e) {
            throw new CannotStart("Cannot serve HTTPS on port " + port + ". Choose another with --https-port", e);
        }
        Path folder = data.resolve("lan");
        AuthorityFile.check(folder);
        System.setProperty(Lan.FOLDER, folder.toString());
        System.setProperty("quarkus.http.ssl-port", String.valueOf(port));
        System.setProperty("quarkus.http.tls-configuration-name", Lan.TLS);
    }

    /** What to tell the person at the terminal, as whole lines. */
    static String directions(Lan lan) {
        if (!lan.isOn()) {
            return "";
        }
        return lan.setUpAddresses().isEmpty()
                ? "This computer is on no local network yet. Phones can be set up once it joins one.\n"
                : "Set phones up at " + String.join(" or ", lan.setUpAddresses()) + "\n";
    }

    private boolean isGiven(String option) {
        return command.commandLine().getParseResult().hasMatchedOption(option);
    }
}
