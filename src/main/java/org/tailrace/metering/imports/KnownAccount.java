package org.tailrace.metering.imports;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailrace.customers.CustomerStatus;
import org.tailrace.platform.tabular.FileColumn;

/** An account that a batch of rows speaks of: what is stored of it, and what this batch will add. */
final class KnownAccount {
    private final String account;
    private final Map<FileColumn, String> stored;
    private final Set<String> said;
    private final int saidBefore;
    private final List<Stay> stays = new ArrayList<>();
    private final CustomerStatus status;
    private long id;
    private int firstRow;

    /** A meter at this account, now or in the past. */
    record Stay(
            String serial,
            Map<FileColumn, String> facts,
            @Nullable LocalDate removedOn) {}

    /** @param said by earlier files, as lines of {@code column=value} */
    KnownAccount(String account, CustomerStatus status, Map<FileColumn, String> stored, String said) {
        this.account = account;
        this.status = status;
        this.stored = stored;
        this.said = new LinkedHashSet<>(said.lines().toList());
        this.saidBefore = this.said.size();
    }

    String account() {
        return account;
    }

    CustomerStatus status() {
        return status;
    }

    long id() {
        return id;
    }

    void storedAs(long customerId) {
        id = customerId;
    }

    /** Zero until a row of this file has spoken of it. */
    int firstRow() {
        return firstRow;
    }

    void seenIn(int row) {
        firstRow = firstRow == 0 ? row : firstRow;
    }

    Map<FileColumn, String> stored() {
        return stored;
    }

    List<Stay> stays() {
        return stays;
    }

    Optional<Stay> lastStay() {
        return stays.isEmpty() ? Optional.empty() : Optional.of(stays.get(stays.size() - 1));
    }

    boolean wasSaid(String subject, String value) {
        return said.contains(subject + "=" + value);
    }

    Optional<String> firstSaid(String subject) {
        return said.stream()
                .filter(fact -> fact.startsWith(subject + "="))
                .map(fact -> fact.substring(subject.length() + 1))
                .findFirst();
    }

    void say(String subject, String value) {
        said.add(subject + "=" + value);
    }

    boolean hasNewFacts() {
        return said.size() > saidBefore;
    }

    String facts() {
        return String.join("\n", said);
    }
}
