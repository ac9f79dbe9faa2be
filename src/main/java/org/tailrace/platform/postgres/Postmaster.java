package org.tailrace.platform.postgres;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/** The server's own process: finds it, starts it and stops it, whatever a crash has left behind. */
final class Postmaster {
    private static final String SETTINGS =
            "-c listen_addresses=127.0.0.1 -c unix_socket_directories= -c shared_buffers=32MB"
                    + " -c max_connections=30 -c max_locks_per_transaction=256 -c jit=off -c random_page_cost=1.5"
                    + " -c fsync=on -c synchronous_commit=on -c full_page_writes=on";
    private static final Duration PAUSE = Duration.ofMillis(250);
    private static final Duration PATIENCE = Duration.ofMinutes(10);
    private static final int PORT_LINE = 3;
    private static final int STATUS_LINE = 7;

    private final PostgresPrograms programs;
    private final Path folder;
    private final Path data;
    private final Path log;

    Postmaster(PostgresPrograms programs, Path folder) {
        this.programs = programs;
        this.folder = folder;
        data = folder.resolve("data");
        log = folder.resolve("postgres.log");
    }

    /** The port that a running server has noted. */
    static int portIn(Path folder) throws IOException {
        List<String> lines = pidLines(folder);
        if (lines.size() <= PORT_LINE) {
            throw new IOException("it is still starting");
        }
        return Integer.parseInt(lines.get(PORT_LINE));
    }

    static void pause() {
        LockSupport.parkNanos(PAUSE.toNanos());
    }

    /** After a power cut another process may have the number in the pid file, so the file alone proves nothing. */
    boolean isAlive() throws IOException {
        List<String> lines = pidLines(folder);
        return !lines.isEmpty()
                && lines.get(0).matches("\\d{1,18}")
                && ProcessHandle.of(Long.parseLong(lines.get(0)))
                        .filter(programs::isOurs)
                        .isPresent();
    }

    /** Adopts a server that outlived its program, or starts one on this port. Returns the port that it has. */
    int bringUp(int port) throws IOException {
        for (long tries = PATIENCE.dividedBy(PAUSE); tries > 0; tries--) {
            if (isAlive()) {
                List<String> lines = pidLines(folder);
                if (lines.size() > STATUS_LINE && lines.get(STATUS_LINE).startsWith("ready")) {
                    return Integer.parseInt(lines.get(PORT_LINE));
                }
            } else if (start(port)) {
                return port;
            }
            pause();
        }
        throw new IOException("an earlier run of it has not ended. Restart the computer");
    }

    void stop() throws IOException {
        if (isAlive()) {
            programs.run("pg_ctl", "-D", data.toString(), "-m", "fast", "-w", "stop");
        }
    }

    /** False while processes of a killed server are still ending, which PostgreSQL knows by their shared memory. */
    private boolean start(int port) throws IOException {
        DiskSpace.require(folder, DiskSpace.TO_RUN);
        Files.deleteIfExists(data.resolve("postmaster.pid"));
        long logged = log.toFile().length();
        try {
            programs.run(
                    "pg_ctl",
                    "-D",
                    data.toString(),
                    "-l",
                    log.toString(),
                    "-o",
                    "-p " + port + " " + SETTINGS,
                    "-w",
                    "-t",
                    String.valueOf(PATIENCE.toSeconds()),
                    "start");
            return true;
        } catch (IOException e) {
            DiskSpace.require(folder, DiskSpace.TO_RUN);
            String said = loggedSince(logged);
            if (said.contains("pre-existing shared memory block")
                    || said.contains("\"postmaster.pid\" already exists")) {
                return false;
            }
            throw new IOException(
                    said.lines()
                                    .filter(line -> line.matches(".*(FATAL|PANIC):.*"))
                                    .findFirst()
                                    .orElse(String.valueOf(e.getMessage()))
                            + "\nMore is at the end of " + log
                            + ". If it cannot be mended, restore a backup into a new folder.",
                    e);
        }
    }

    private String loggedSince(long position) throws IOException {
        try (InputStream in = Files.newInputStream(log)) {
            in.skipNBytes(position);
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (NoSuchFileException e) {
            return "";
        }
    }

    private static List<String> pidLines(Path folder) throws IOException {
        try {
            return Files.readAllLines(folder.resolve("data/postmaster.pid"), StandardCharsets.ISO_8859_1);
        } catch (NoSuchFileException e) {
            return List.of();
        }
    }
}
