package org.tailrace.platform.requests;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.Secrets;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.database.SqlArray;
import org.tailrace.platform.json.Json;
import org.tailrace.platform.text.Refusal;

/** Makes writes safe to repeat: after a double click, a lost reply, or a phone that sends again. */
@ApplicationScoped
public class Requests {
    private final Sql sql;
    private final Json json;

    Requests(Sql sql, Json json) {
        this.sql = sql;
        this.json = json;
    }

    /**
     * Does the work the first time that an id is seen, and gives that result ever after. Without an id it is just done.
     * The scheme's write lock makes simultaneous repeats take turns.
     *
     * @param content everything that was asked for, the path's values too: {@code List.of(account, input)}
     */
    @Writes
    public <T> Recorded<T> once(@Nullable UUID id, Object content, Class<T> resultType, Supplier<T> work) {
        if (id == null) {
            return new Recorded<>(work.get(), false);
        }
        return onceEach(List.of(content), asked -> id, resultType, fresh -> List.of(work.get()))
                .get(0);
    }

    /**
     * The same for several requests with different ids, in the same number of queries.
     *
     * @param work is given those that are new, and returns their results in order
     */
    @Writes
    public <C, T> List<Recorded<T>> onceEach(
            List<C> contents, Function<C, UUID> id, Class<T> resultType, Function<List<C>, List<T>> work) {
        Map<UUID, byte[]> hashes = new HashMap<>();
        contents.forEach(content -> hashes.put(id.apply(content), Secrets.sha256(json.canonical(content))));
        Map<UUID, Recorded<T>> results = new HashMap<>();
        sql.each(
                "select id, content_hash, result from request where id = any((select ?)::uuid[])",
                row -> {
                    UUID repeated = UUID.fromString(row.text("id"));
                    if (!Arrays.equals(hashes.get(repeated), row.bytes("content_hash"))) {
                        throw Refusal.conflict("platform.request.differs");
                    }
                    results.put(repeated, new Recorded<>(json.read(row.text("result"), resultType), true));
                },
                SqlArray.of("uuid", contents, id::apply));
        List<C> fresh = contents.stream()
                .filter(content -> !results.containsKey(id.apply(content)))
                .toList();
        if (!fresh.isEmpty()) {
            List<T> made = work.apply(fresh);
            List<UUID> ids = fresh.stream().map(id).toList();
            sql.execute(
                    "insert into request (id, content_hash, result) select * from unnest(?, ?, ?)",
                    SqlArray.of("uuid", ids, each -> each),
                    SqlArray.of("bytea", ids, hashes::get),
                    SqlArray.of("json", made, json::write));
            for (int i = 0; i < ids.size(); i++) {
                results.put(ids.get(i), new Recorded<>(made.get(i), false));
            }
        }
        return contents.stream()
                .map(content -> requireNonNull(results.get(id.apply(content))))
                .toList();
    }
}
