package org.tailrace.platform.postgres;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.OptionalInt;
import org.tailrace.platform.CannotStart;
import org.tailrace.platform.Secrets;

/** A real PostgreSQL server in a folder: durable, behind a password, and reachable from this computer alone. */
public final class EmbeddedPostgres implements AutoCloseable {
    private static final String ROLE = "tailrace";
    private static final String ROLE_PASSWORD = "tailrace.password";
    private static final String SETTINGS =
            "-c listen_addresses=127.0.0.1 -c unix_socket_directories= -c shared_buffers=32MB"
                    + " -c max_connections=30 -c jit=off -c random_page_cost=1.5 -c fsync=on -c synchronous_commit=on -c full_page_writes=on";

    private final Path data;
    private final Path log;
    private final Path superuserPassword;
    private final Path rolePassword;
    private final PostgresPrograms programs;
    private final int port;

    /** Starts the server, making it first if the folder is new. One that outlived its program is adopted. */
    public static EmbeddedPostgres start(Path folder) {
        try {
            return new EmbeddedPostgres(Files.createDirectories(folder).toRealPath());
        } catch (IOException e) {
            throw new CannotStart("The database in " + folder + " did not start", e);
        }
    }

    /** The login to a server that another program has started, and will stop. */
    public static DatabaseLogin runningLogin(Path folder, String database) {
        try {
            List<String> lines = Files.readAllLines(folder.resolve("data/postmaster.pid"), StandardCharsets.ISO_8859_1);
            if (lines.size() < 4) {
                throw new IOException("it is still starting");
            }
            return login(Integer.parseInt(lines.get(3)), database, ROLE, folder.resolve(ROLE_PASSWORD));
        } catch (IOException e) {
            throw new CannotStart("Tailrace is running on this folder, but its database cannot be reached", e);
        }
    }

    private EmbeddedPostgres(Path folder) throws IOException {
        Folders.keepPrivate(folder);
        data = folder.resolve("data");
        log = folder.resolve("postgres.log");
        superuserPassword = folder.resolve("superuser.password");
        rolePassword = folder.resolve(ROLE_PASSWORD);
        boolean isNew = !Files.isDirectory(data);
        if (isNew) {
            for (Path file : List.of(superuserPassword, rolePassword)) {
                Folders.sync(Files.writeString(file, Secrets.token()));
            }
        }
        programs = new PostgresPrograms(folder);
        if (isNew) {
            initialise(folder.resolve("data.partial"));
        }
        OptionalInt running = runningPort();
        port = running.isPresent() ? running.getAsInt() : startServer();
    }

    /** The login of a plain role that owns the named database. Both are made if need be. */
    public DatabaseLogin database(String name) {
        DatabaseLogin login = login(port, name, ROLE, rolePassword);
        try (Connection connection = superuser("postgres").connect();
                Statement statement = connection.createStatement()) {
            if (!exists(statement, "pg_roles where rolname = '" + ROLE + "'")) {
                statement.execute("create role " + ROLE + " login password '" + login.password() + "'");
            }
            if (!exists(statement, "pg_database where datname = '" + name + "'")) {
                statement.execute("create database " + name + " owner " + ROLE);
            }
            return login;
        } catch (SQLException e) {
            throw new CannotStart("The database in " + data + " cannot be opened", e);
        }
    }

    public DatabaseLogin superuser(String database) {
        return login(port, database, "postgres", superuserPassword);
    }

    @Override
    public void close() {
        try {
            if (runningPort().isPresent()) {
                programs.run("pg_ctl", "-D", data.toString(), "-m", "fast", "-w", "stop");
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void initialise(Path partial) throws IOException {
        Folders.delete(partial);
        programs.run(
                "initdb",
                "-D",
                partial.toString(),
                "-U",
                "postgres",
                "-A",
                "scram-sha-256",
                "--pwfile=" + superuserPassword,
                "-E",
                "UTF8",
                "--locale=C",
                "--locale-provider=builtin",
                "--builtin-locale=C.UTF-8");
        Files.move(partial, data, StandardCopyOption.ATOMIC_MOVE);
    }

    private OptionalInt runningPort() throws IOException {
        Path pidFile = data.resolve("postmaster.pid");
        if (!Files.exists(pidFile)) {
            return OptionalInt.empty();
        }
        List<String> lines = Files.readAllLines(pidFile, StandardCharsets.ISO_8859_1);
        if (lines.size() >= 4
                && lines.get(0).matches("\\d+")
                && ProcessHandle.of(Long.parseLong(lines.get(0)))
                        .filter(programs::isOurs)
                        .isPresent()) {
            return OptionalInt.of(Integer.parseInt(lines.get(3)));
        }
        // After a power cut another process may have that number, and PostgreSQL would refuse to start.
        Files.delete(pidFile);
        return OptionalInt.empty();
    }

    private int startServer() throws IOException {
        int free;
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            free = socket.getLocalPort();
        }
        try {
            programs.run(
                    "pg_ctl",
                    "-D",
                    data.toString(),
                    "-l",
                    log.toString(),
                    "-o",
                    "-p " + free + " " + SETTINGS,
                    "-w",
                    "-t",
                    "600",
                    "start");
        } catch (IOException e) {
            throw new IOException(e.getMessage() + "\nThe cause is at the end of " + log, e);
        }
        return free;
    }

    private static DatabaseLogin login(int port, String database, String user, Path passwordFile) {
        try {
            return new DatabaseLogin(
                    "jdbc:postgresql://127.0.0.1:" + port + "/" + database, user, Files.readString(passwordFile));
        } catch (IOException e) {
            throw new CannotStart("The database's password cannot be read", e);
        }
    }

    private static boolean exists(Statement statement, String where) throws SQLException {
        try (ResultSet found = statement.executeQuery("select from " + where)) {
            return found.next();
        }
    }
}
