package org.tailrace.backup.tables;

import java.sql.SQLException;
import java.util.List;

/**
 * A table as the catalogue describes it, so that one added later is backed up without anybody saying so. Names are
 * quoted where SQL needs that.
 *
 * @param columns those that are stored rather than worked out
 * @param perScheme whether row-level security keeps its rows to one scheme at a time
 */
record Table(String name, List<String> columns, boolean perScheme) {
    static final String SCHEME = "scheme";

    /** Of the connection's own schema, without Flyway's history and what is marked to be left out. */
    static List<Table> all(Statements sql) throws SQLException {
        return sql.list(
                """
                select quote_ident(relname), relrowsecurity,
                       array(select quote_ident(attname) from pg_attribute
                             where attrelid = c.oid and attnum > 0 and not attisdropped and attgenerated = '' order by attnum)
                from pg_class c
                where relnamespace = (select oid from pg_namespace where nspname = current_schema())
                  and relkind in ('r', 'p') and not relispartition and pg_has_role(relowner, 'usage')
                  and relname <> 'flyway_schema_history'
                  and obj_description(c.oid, 'pg_class') is distinct from 'not backed up'
                order by relname""",
                row -> new Table(
                        row.getString(1), List.of((String[]) row.getArray(3).getArray()), row.getBoolean(2)));
    }

    String columnList() {
        return String.join(", ", columns);
    }
}
