package org.tailrace.reports.model;

import java.util.Arrays;
import java.util.List;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/**
 * What is asked of a report. A resource takes it as a bean parameter.
 *
 * @param year in place of {@code from} and {@code to}, the fiscal year that starts in it
 * @param account codes with commas between them, for the ledger and the cash book
 * @param route an id, for the collection rate
 */
public record ReportQuery(
        @RestQuery @Nullable String from,
        @RestQuery @Nullable String to,
        @RestQuery @Nullable String year,
        @RestQuery @Nullable String account,
        @RestQuery @Nullable String route) {

    public static ReportQuery usual() {
        return new ReportQuery(null, null, null, null, null);
    }

    public List<String> accounts() {
        return account == null
                ? List.of()
                : Arrays.stream(account.split(","))
                        .filter(code -> !code.isBlank())
                        .distinct()
                        .toList();
    }
}
