package org.tailrace.testing;

import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** The packaged program, started by its launcher as a user would start it. */
public final class Program implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(15);

    private final Process process;
    private final Path output;
    private final int port;

    /** Starts {@code serve} or {@code demo}, and waits until it says that it is ready. */
    public Program(String command, Path data) throws IOException, InterruptedException {
        this(Launch.CHECKOUT, freePort(), command, data);
    }

    public Program(Launch launch, int port, String command, Path data, String... options)
            throws IOException, InterruptedException {
        this.port = port;
        output = Files.createTempFile(Path.of("target"), command, ".log");
        List<String> arguments =
                new ArrayList<>(List.of(command, "--port", String.valueOf(port), "--data", data.toString()));
        arguments.addAll(List.of(options));
        process = launch.start(output, arguments.toArray(String[]::new));
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!printed().contains("is ready at " + address())) {
            if (process.waitFor(200, TimeUnit.MILLISECONDS) || System.nanoTime() > deadline) {
                close();
                throw new AssertionError("It did not start:\n" + printed());
            }
        }
    }

    /** What a command that ends by itself printed, and its exit status. */
    public record Ended(int status, String printed) {}

    public static Ended run(String... arguments) throws IOException, InterruptedException {
        return run(Launch.CHECKOUT, arguments);
    }

    public static Ended run(Launch launch, String... arguments) throws IOException, InterruptedException {
        Path output = Files.createTempFile(Path.of("target"), arguments[0], ".log");
        return new Ended(launch.start(output, arguments).waitFor(), Files.readString(output));
    }

    public static int freePort() throws IOException {
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return free.getLocalPort();
        }
    }

    public int port() {
        return port;
    }

    public ProcessHandle process() {
        return process.toHandle();
    }

    public String address() {
        return "http://127.0.0.1:" + port;
    }

    /** JSON requests below {@code /api/v1}, with the bootstrap key. */
    public RequestSpecification api() {
        return api(TestDatabase.BOOTSTRAP_KEY);
    }

    public RequestSpecification api(String key) {
        return KeyHolder.with(key).baseUri("http://127.0.0.1").port(port);
    }

    public String printed() throws IOException {
        return Files.readString(output);
    }

    /** Sends SIGTERM, and returns the exit status. */
    public int stop() {
        process.destroy();
        return process.onExit().join().exitValue();
    }

    /** Sends SIGKILL, which leaves an embedded database running. */
    public void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        stop();
    }
}
