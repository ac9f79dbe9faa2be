package org.tailrace.backup.tables;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tailrace.backup.file.BackupFile;
import org.tailrace.platform.text.Refusal;

/** Copies what has been {@linkplain Staging staged} into the real tables, in the caller's transaction. It only adds. */
public final class Arrival {
    private final Statements sql;
    private final List<Table> tables;

    public Arrival(Connection connection) throws SQLException {
        sql = new Statements(connection);
        tables = Table.all(sql);
    }

    /** Whether there is neither a scheme nor a person. */
    public static boolean isEmpty(Statements sql) throws SQLException {
        return sql.holds("not exists (select from scheme) and not exists (select from app_user)");
    }

    /** Into an empty installation. Schemes keep their ids. */
    public void everything() throws SQLException {
        sql.execute("lock table scheme, app_user in share row exclusive mode");
        if (!isEmpty(sql)) {
            throw Refusal.conflict("backup.restore.notEmpty");
        }
        triggers("disable");
        List<Table> shared = tables.stream().filter(table -> !table.perScheme()).toList();
        together(shared.stream().map(table -> "delete from " + table.name()));
        together(shared.stream().map(table -> insert(table, table.columnList(), "true")));
        for (int id : sql.list("select id from scheme", row -> row.getInt(1))) {
            rowsOf(id, id);
        }
        finish();
    }

    /** Beside the schemes that are here, under a new id. */
    public void scheme(int formerId, String code) throws SQLException {
        // Switching a trigger off locks its table. Taking every scheme's turn first means that no writer is caught half
        // way.
        sql.execute("select pg_advisory_xact_lock(1, id) from (select id from scheme order by id) schemes");
        Table scheme = tables.stream()
                .filter(table -> table.name().equals(Table.SCHEME))
                .findFirst()
                .orElseThrow();
        String columns = scheme.columns().stream()
                .filter(column -> !Set.of("id", "code").contains(column))
                .collect(Collectors.joining(", "));
        if (!sql.holds("exists (select from " + Staging.SCHEMA + ".scheme where id = ?)", formerId)) {
            throw BackupFile.damaged();
        }
        List<Integer> id = sql.list(
                "insert into scheme (code, %1$s) select ?, %1$s from %2$s.scheme where id = ? on conflict do nothing returning id"
                        .formatted(columns, Staging.SCHEMA),
                row -> row.getInt(1),
                code,
                formerId);
        if (id.isEmpty()) {
            throw Refusal.conflict("backup.import.taken", code).at("newCode");
        }
        triggers("disable");
        rowsOf(formerId, id.get(0));
        finish();
    }

    /** Renews the planner's statistics. Call it after the commit. */
    public static void settle(Statements sql) throws SQLException {
        for (Table table : Table.all(sql)) {
            sql.execute("analyze (skip_locked) " + table.name());
        }
    }

    private void rowsOf(int formerId, int id) throws SQLException {
        sql.choose(id);
        together(tables.stream()
                .filter(Table::perScheme)
                .map(table -> insert(
                        table,
                        table.columns().stream()
                                .map(column -> column.equals("scheme_id") ? String.valueOf(id) : column)
                                .collect(Collectors.joining(", ")),
                        "scheme_id = " + formerId)));
    }

    private static String insert(Table table, String values, String condition) {
        return "insert into %1$s (%2$s) overriding system value select %3$s from %4$s.%1$s where %5$s"
                .formatted(table.name(), table.columnList(), values, Staging.SCHEMA, condition);
    }

    /** Foreign keys are checked at the end of a statement, so within one the tables need no order. */
    private void together(Stream<String> statements) throws SQLException {
        List<String> steps = new ArrayList<>();
        statements.forEach(statement -> steps.add("step" + steps.size() + " as (" + statement + ")"));
        sql.execute("with " + String.join(", ", steps) + " select");
    }

    private void finish() throws SQLException {
        sql.execute("set constraints all immediate");
        triggers("enable");
        // A sequence never goes back, so this is safe beside other schemes' rows.
        for (String statement : sql.texts("""
                select format('select setval(%1$L, greatest(max(%2$I), pg_sequence_last_value(%1$L))) from %3$I.%4$I',
                              s.oid::regclass, attname, ?::text, t.relname)
                from pg_depend d join pg_class s on s.oid = objid and s.relkind = 'S'
                join pg_class t on t.oid = refobjid join pg_attribute on attrelid = t.oid and attnum = refobjsubid
                where classid = 'pg_class'::regclass and pg_table_is_visible(t.oid) and pg_has_role(t.relowner, 'usage')""", Staging.SCHEMA)) {
            sql.execute(statement);
        }
    }

    /** Those that fire on an insert would add each balance up again, and refuse the entries of closed months. */
    private void triggers(String how) throws SQLException {
        for (String statement : sql.texts("""
                select format('alter table %s %s trigger %I', tgrelid::regclass, ?::text, tgname)
                from pg_trigger join pg_class c on c.oid = tgrelid
                where not tgisinternal and tgtype & 4 <> 0 and pg_table_is_visible(tgrelid) and pg_has_role(relowner, 'usage')""", how)) {
            sql.execute(statement);
        }
    }
}
