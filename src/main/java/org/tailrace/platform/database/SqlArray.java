package org.tailrace.platform.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** One column of a batch, sent as an array: {@code insert into t (a, b) select * from unnest(?, ?)}. */
public final class SqlArray {
    private final String type;
    private final @Nullable Object[] values;

    private SqlArray(String type, @Nullable Object[] values) {
        this.type = type;
        this.values = values;
    }

    /** @param type PostgreSQL's name for it: text, int8, int4, numeric, date, bool, json, uuid, bytea or timestamptz */
    public static <T> SqlArray of(String type, Collection<T> rows, Value<T> column) {
        @Nullable Object[] values = type.equals("bytea") ? new byte[rows.size()][] : new String[rows.size()];
        int i = 0;
        for (T row : rows) {
            Object value = column.of(row);
            values[i++] = value == null || value instanceof byte[] ? value : text(value);
        }
        return new SqlArray(type, values);
    }

    public static SqlArray ofIds(Collection<Long> ids) {
        return of("int8", ids, id -> id);
    }

    public static SqlArray ofTexts(Collection<String> texts) {
        return of("text", texts, text -> text);
    }

    java.sql.Array on(Connection connection) throws SQLException {
        return connection.createArrayOf(type, values);
    }

    private static String text(Object value) {
        return value instanceof Enum<?> choice ? choice.name() : value.toString();
    }

    /** Picks a row's value for the column. */
    public interface Value<T> {
        @Nullable
        Object of(T row);
    }
}
