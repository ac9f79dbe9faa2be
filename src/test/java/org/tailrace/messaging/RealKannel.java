package org.tailrace.messaging;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.tailrace.messaging.gateway.GatewayKind;
import org.tailrace.messaging.gateway.NewGateway;
import org.tailrace.testing.SystemPrograms;

/** Debian's Kannel with its fake SMS centre in place of a modem, on free ports and with a configuration of its own. */
final class RealKannel implements AutoCloseable {
    static final String PASSWORD = "p&ss=w0rd+";

    private static final Pattern DELIVERY = Pattern.compile("Got message \\d+: <\\S+ (\\S+) (.*)>\\n");

    /** One SMS as the centre got it. */
    record Part(String to, String text) {}

    private final Deque<Process> processes = new ArrayDeque<>();
    private final Path folder;
    private final List<Integer> ports = freePorts();

    RealKannel(Path folder) {
        this.folder = folder;
    }

    void start() throws IOException, InterruptedException {
        Path bearerbox = SystemPrograms.require("/usr/sbin/bearerbox");
        Path smsbox = SystemPrograms.require("/usr/sbin/smsbox");
        Path centre = SystemPrograms.require("/usr/lib/kannel/test/fakesmsc");
        Path configuration = Files.writeString(folder.resolve("kannel.conf"), """
                group = core
                admin-port = %d
                admin-interface = 127.0.0.1
                admin-password = %s
                smsbox-port = %d
                smsbox-interface = 127.0.0.1
                dlr-storage = internal

                group = smsc
                smsc = fake
                port = %d
                our-host = 127.0.0.1
                connect-allow-ip = 127.0.0.1

                group = smsbox
                bearerbox-host = 127.0.0.1
                sendsms-port = %d
                sendsms-interface = 127.0.0.1

                group = sendsms-user
                username = tailrace
                password = "%s"
                max-messages = 10
                concatenation = true
                """.formatted(
                        ports.get(0), UUID.randomUUID(), ports.get(1), ports.get(2), ports.get(3), PASSWORD));
        launch("bearerbox", "Start-up done", bearerbox.toString(), configuration.toString());
        launch(
                "centre",
                "fakesmsc starting",
                centre.toString(),
                "-H",
                "127.0.0.1",
                "-r",
                ports.get(2).toString(),
                "-m",
                "0",
                "1 2 text none");
        launch("smsbox", "Connected to bearerbox", smsbox.toString(), configuration.toString());
    }

    NewGateway settings(String password, String sender) {
        return new NewGateway(
                GatewayKind.KANNEL, null, "http://127.0.0.1:" + ports.get(3), "tailrace", password, sender);
    }

    /** Waits until the centre has so many. */
    List<Part> delivered(int count) throws IOException, InterruptedException {
        return DELIVERY.matcher(
                        await("centre", log -> DELIVERY.matcher(log).results().count() >= count))
                .results()
                .map(found -> new Part(found.group(1), text(found.group(2))))
                .toList();
    }

    @Override
    public void close() {
        processes.forEach(process -> process.destroyForcibly().onExit().join());
    }

    /** The centre prints "text" and the words, or else the bytes in URL encoding after any header. */
    private static String text(String printed) {
        if (printed.startsWith("text ")) {
            return printed.substring("text ".length());
        }
        String bytes = URLDecoder.decode(printed.substring(printed.lastIndexOf(' ') + 1), ISO_8859_1);
        return new String(bytes.getBytes(ISO_8859_1), UTF_16BE);
    }

    private void launch(String name, String ready, String... command) throws IOException, InterruptedException {
        processes.push(new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve(name + ".log").toFile())
                .start());
        await(name, log -> log.contains(ready));
    }

    private String await(String name, Predicate<String> done) throws IOException, InterruptedException {
        String log = "";
        for (int tenths = 0; tenths < 600; tenths++) {
            log = new String(Files.readAllBytes(folder.resolve(name + ".log")), UTF_8);
            if (done.test(log)) {
                return log;
            }
            Thread.sleep(100);
        }
        throw new AssertionError("Kannel's " + name + " got no further than this:\n" + log);
    }

    private static List<Integer> freePorts() {
        Set<Integer> free = new HashSet<>();
        while (free.size() < 4) {
            try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
                free.add(socket.getLocalPort());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return List.copyOf(free);
    }
}
