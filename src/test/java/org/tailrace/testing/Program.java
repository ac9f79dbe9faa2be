package org.tailrace.testing;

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
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        output = Files.createTempFile(Path.of("target"), command, ".log");
        process = launch(output, command, "--port", String.valueOf(port), "--data", data.toString());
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
        Path output = Files.createTempFile(Path.of("target"), arguments[0], ".log");
        return new Ended(launch(output, arguments).waitFor(), Files.readString(output));
    }

    public String address() {
        return "http://127.0.0.1:" + port;
    }

    public String printed() throws IOException {
        return Files.readString(output);
    }

    /** Sends SIGTERM, and returns the exit status. */
    public int stop() {
        process.destroy();
        return process.onExit().join().exitValue();
    }

    @Override
    public void close() {
        stop();
    }

    private static Process launch(Path output, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(arguments));
        command.add(0, Path.of("tailrace").toAbsolutePath().toString());
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(output.toFile());
        // A developer's own database must not be reached from here.
        builder.environment().keySet().removeIf(name -> name.startsWith("TAILRACE_"));
        return builder.start();
    }
}
