package org.tailrace.bench;

import java.io.StringReader;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.postgresql.PGConnection;
import org.tailrace.platform.postgres.DatabaseLogin;
import org.tailrace.platform.postgres.EmbeddedPostgres;

/** The least that PostgreSQL must do to store bills and payments durably: no rules, no chains and no HTTP. */
final class BarePostgres implements AutoCloseable {
    private static final String TABLES = """
            create table payer (id int8 primary key, name text not null);
            create table heading (id int4 primary key);
            create table entry (id bigserial primary key, day date not null, memo text not null);
            create table posting (id bigserial primary key, entry int8 not null references entry, heading int4 not null references heading, cents int8 not null);
            create table bill (id int8 primary key, payer int8 not null references payer, entry int8 not null references entry, day date not null, due date not null, cents int8 not null);
            create table charge (id bigserial primary key, bill int8 not null references bill, label text not null, kwh numeric not null, cents int8 not null);
            create table receipt (id bigserial primary key, number int8 not null unique, payer int8 not null references payer, entry int8 not null references entry, at timestamptz not null, cents int8 not null);
            create table trail (id bigserial primary key, at timestamptz not null, who text not null, what jsonb not null);
            create table series (last int8 not null);
            create index on posting (entry);
            create index on bill (payer);
            create index on charge (bill);
            create index on receipt (payer);
            insert into series values (0);
            insert into heading select generate_series(1, 4);
            insert into payer select n, 'Household ' || n from generate_series(1, %d) n;
            analyze payer, heading""";

    private final EmbeddedPostgres server;
    private final DatabaseLogin login;
    private final int accounts;

    BarePostgres(Path folder, int accounts) throws SQLException {
        this.server = EmbeddedPostgres.start(folder);
        this.login = server.database("bare");
        this.accounts = accounts;
        try (Connection connection = login.connect()) {
            connection.createStatement().execute(TABLES.formatted(accounts));
        }
    }

    /** A bill of three lines for each account, with its journal entry, copied in one transaction. */
    double billsPerSecond() throws Exception {
        Map<String, String> rows = new LinkedHashMap<>();
        rows.put("entry (day, memo)", rows(n -> "2025-01-31,Bill " + n + "\n"));
        rows.put("posting (entry, heading, cents)", rows(n -> n + ",1,880\n" + n + ",2,-800\n" + n + ",3,-80\n"));
        rows.put("bill", rows(n -> n + "," + n + "," + n + ",2025-01-31,2025-02-20,880\n"));
        rows.put(
                "charge (bill, label, kwh, cents)",
                rows(n -> n + ",Energy,37,700\n" + n + ",Fixed charge,0,100\n" + n + ",Tax,0,80\n"));
        try (Connection connection = login.connect()) {
            connection.setAutoCommit(false);
            return accounts
                    / Stopwatch.seconds(() -> {
                        for (Map.Entry<String, String> table : rows.entrySet()) {
                            connection
                                    .unwrap(PGConnection.class)
                                    .getCopyAPI()
                                    .copyIn(
                                            "copy " + table.getKey() + " from stdin csv",
                                            new StringReader(table.getValue()));
                        }
                        connection.commit();
                    });
        }
    }

    /** Each takes the next receipt number, and stores an entry, a receipt and an audit event. */
    double paymentsPerSecond(int seconds) {
        return Stopwatch.rate(client -> {
            Random random = new Random(client);
            try (Connection connection = login.connect()) {
                connection.setAutoCommit(false);
                return Stopwatch.repeat(seconds, () -> {
                    long payer = run(
                            connection, "select id from payer where id = ? for update", 1 + random.nextInt(accounts));
                    long number = run(connection, "update series set last = last + 1 returning last");
                    long entry = run(
                            connection, "insert into entry (day, memo) values (current_date, 'Receipt') returning id");
                    run(
                            connection,
                            "insert into posting (entry, heading, cents) values (?, 4, 100), (?, 1, -100)",
                            entry,
                            entry);
                    run(
                            connection,
                            "insert into receipt (number, payer, entry, at, cents) values (?, ?, ?, now(), 100)",
                            number,
                            payer,
                            entry);
                    run(
                            connection,
                            "insert into trail (at, who, what) values (now(), 'clerk', jsonb_build_object('receipt', ?))",
                            number);
                    connection.commit();
                });
            }
        });
    }

    @Override
    public void close() {
        server.close();
    }

    private String rows(IntFunction<String> ofAccount) {
        return IntStream.rangeClosed(1, accounts).mapToObj(ofAccount).collect(Collectors.joining());
    }

    /** Returns the first value of the first row, if there is one. */
    private static long run(Connection connection, String sql, long... values) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            for (int i = 0; i < values.length; i++) {
                statement.setLong(i + 1, values[i]);
            }
            return statement.execute() && statement.getResultSet().next()
                    ? statement.getResultSet().getLong(1)
                    : 0;
        }
    }
}
