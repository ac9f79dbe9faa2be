package org.tailrace.platform.database;

import jakarta.inject.Singleton;
import org.tailrace.platform.json.Json;

/** A scheme's settings, kept as one record for each feature. Call it from inside a service. */
@Singleton
public class Settings {
    private final Sql sql;
    private final Json json;

    Settings(Sql sql, Json json) {
        this.sql = sql;
        this.json = json;
    }

    /** A field that the stored record lacks, as after an upgrade, takes its default. */
    public <T extends Record> T get(String name, Class<T> type, T defaults) {
        return sql.first(
                        "select content from setting where name = ?",
                        row -> json.readOver(defaults, row.text("content"), type),
                        name)
                .orElse(defaults);
    }

    public void put(String name, Record value) {
        sql.execute("""
                insert into setting (name, content) values (?, ?::json)
                on conflict (scheme_id, name) do update set content = excluded.content""", name, json.write(value));
    }
}
