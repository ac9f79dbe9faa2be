package org.tailrace.platform.requests;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Arrays;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.Secrets;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.database.Sql;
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
        byte[] contentHash = Secrets.sha256(json.canonical(content));
        Optional<T> earlier = sql.first(
                "select content_hash, result from request where id = ?",
                row -> {
                    if (!Arrays.equals(contentHash, row.bytes("content_hash"))) {
                        throw Refusal.conflict("platform.request.differs");
                    }
                    return json.read(row.text("result"), resultType);
                },
                id);
        if (earlier.isPresent()) {
            return new Recorded<>(earlier.get(), true);
        }
        T result = work.get();
        sql.execute(
                "insert into request (id, content_hash, result) values (?, ?, ?::json)",
                id,
                contentHash,
                json.write(result));
        return new Recorded<>(result, false);
    }
}
