package org.tailrace.platform.postgres;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.function.Consumer;
import org.tailrace.platform.CannotStart;
import org.tailrace.platform.Secrets;

/** A real PostgreSQL server in a folder: durable, behind a password, and reachable from this computer alone. */
public final class EmbeddedPostgres implements AutoCloseable {
    private static final String ROLE = "tailrace";
    private static final String ROLE_PASSWORD = "tailrace.password";
    private static final String STILL_RECOVERING = "57P03";
    private static final int MOST_TRIES = 2_400;

    private final Path data;
    private final Path superuserPassword;
    private final Path rolePassword;
    private final PostgresPrograms programs;
    private final Postmaster postmaster;
    private final int port;
    private volatile boolean watched;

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
            return login(Postmaster.portIn(folder), database, ROLE, folder.resolve(ROLE_PASSWORD));
        } catch (IOException e) {
            throw new CannotStart("Tailrace is running on this folder, but its database cannot be reached", e);
        }
    }

    private EmbeddedPostgres(Path folder) throws IOException {
        Folders.keepPrivate(folder);
        data = folder.resolve("data");
        superuserPassword = folder.resolve("superuser.password");
        rolePassword = folder.resolve(ROLE_PASSWORD);
        boolean isNew = !Files.isDirectory(data);
        if (isNew) {
            DiskSpace.require(folder, DiskSpace.TO_BEGIN);
            for (Path file : List.of(superuserPassword, rolePassword)) {
                Folders.sync(Files.writeString(file, Secrets.token()));
            }
        }
        programs = new PostgresPrograms(folder);
        if (isNew) {
            initialise(folder.resolve("data.partial"));
        }
        postmaster = new Postmaster(programs, folder);
        port = postmaster.bringUp(freePort());
    }

    /** From now on, starts the server again whenever it dies. If that fails, says why, once. */
    public void watch(Consumer<CannotStart> givingUp) {
        watched = true;
        Thread watcher = new Thread(
                () -> {
                    try {
                        while (watched) {
                            revive();
                            Postmaster.pause();
                            Postmaster.pause();
                        }
                    } catch (CannotStart e) {
                        givingUp.accept(e);
                    }
                },
                "watch-database");
        watcher.setDaemon(true);
        watcher.start();
    }

    /** For when the program is stopping, and the server may have been told to as well. */
    public void stopWatching() {
        watched = false;
    }

    /** The login of a plain role that owns the named database. Both are made if need be. */
    public DatabaseLogin database(String name) {
        DatabaseLogin login = login(port, name, ROLE, rolePassword);
        try (Connection connection = onceRecovered();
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

    /** The same, after dropping any database of that name. */
    public DatabaseLogin newDatabase(String name) {
        try (Connection connection = onceRecovered();
                Statement statement = connection.createStatement()) {
            statement.execute("drop database if exists " + name + " with (force)");
        } catch (SQLException e) {
            throw new CannotStart("The database in " + data + " cannot be opened", e);
        }
        return database(name);
    }

    public DatabaseLogin superuser(String database) {
        return login(port, database, "postgres", superuserPassword);
    }

    @Override
    public synchronized void close() {
        stopWatching();
        try {
            postmaster.stop();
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
        Folders.syncNames(requireNonNull(data.getParent()));
    }

    private synchronized void revive() {
        try {
            if (watched && !postmaster.isAlive()) {
                System.err.println("The database has stopped. Starting it again.");
                postmaster.bringUp(port);
                System.err.println("The database is running again.");
            }
        } catch (IOException e) {
            throw new CannotStart("The database in " + data + " did not start again", e);
        }
    }

    /** An adopted server may be replaying its log, after the loss of one of its processes. */
    private Connection onceRecovered() throws SQLException {
        for (int tries = 1; ; tries++) {
            try {
                return superuser("postgres").connect();
            } catch (SQLException e) {
                if (!STILL_RECOVERING.equals(e.getSQLState()) || tries == MOST_TRIES) {
                    throw e;
                }
                Postmaster.pause();
            }
        }
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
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
