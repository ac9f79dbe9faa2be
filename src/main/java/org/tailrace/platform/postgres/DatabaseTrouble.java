package org.tailrace.platform.postgres;

import java.sql.SQLException;
import java.util.Optional;
import org.tailrace.platform.text.Text;

/** A failure that is the database's or the disk's rather than the program's, and passes once that is mended. */
public record DatabaseTrouble(int status, Text text) {
    private static final int DEEPEST = 20;

    public static Optional<DatabaseTrouble> in(Throwable failure) {
        Throwable cause = failure;
        for (int depth = 0; cause != null && depth < DEEPEST; depth++) {
            String state = cause instanceof SQLException sql ? String.valueOf(sql.getSQLState()) : "";
            if (state.equals("53100")) {
                return Optional.of(new DatabaseTrouble(507, Text.of("platform.http.diskFull")));
            } else if (state.matches("08...|57P0[123]")) {
                return Optional.of(new DatabaseTrouble(503, Text.of("platform.http.noDatabase")));
            }
            // The transaction manager hands on a failed commit's cause as a suppressed one.
            cause = cause.getCause() == null && cause.getSuppressed().length > 0
                    ? cause.getSuppressed()[0]
                    : cause.getCause();
        }
        return Optional.empty();
    }
}
