package org.tailrace.metering.imports;

import static java.util.Objects.requireNonNull;
import static org.tailrace.metering.imports.CustomerColumns.ADDRESS;
import static org.tailrace.metering.imports.CustomerColumns.NODE;
import static org.tailrace.metering.imports.CustomerColumns.PHASE;
import static org.tailrace.metering.imports.CustomerColumns.PHONE;
import static org.tailrace.metering.imports.CustomerColumns.ROUTE;
import static org.tailrace.metering.imports.CustomerColumns.WALK_ORDER;
import static org.tailrace.platform.access.Role.CLERK;

import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tailrace.calc.metering.Register;
import org.tailrace.customers.CustomerDetails;
import org.tailrace.customers.Customers;
import org.tailrace.customers.Enrolments;
import org.tailrace.metering.Meters;
import org.tailrace.metering.NewFitting;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.imports.ImportKind;
import org.tailrace.platform.imports.ImportRun;
import org.tailrace.platform.imports.Importer;
import org.tailrace.platform.tabular.FileColumn;
import org.tailrace.platform.tabular.FileRow;
import org.tailrace.platform.text.Text;
import org.tailrace.tariffs.Tariffs;

/** Brings in customers who are already supplied, with their meters and what they owe. It adds, and never changes. */
@Singleton
class CustomersImport implements Importer {
    private static final ImportKind KIND = new ImportKind(
            "customers",
            "sheets.customers.title",
            "sheets.customers.explanation",
            List.of(CLERK),
            CustomerColumns.ALL,
            List.of(),
            "customers");

    private final KnownAccounts knownAccounts;
    private final Customers customers;
    private final Enrolments enrolments;
    private final Meters meters;
    private final Tariffs tariffs;
    private final Caller caller;

    CustomersImport(
            KnownAccounts knownAccounts,
            Customers customers,
            Enrolments enrolments,
            Meters meters,
            Tariffs tariffs,
            Caller caller) {
        this.knownAccounts = knownAccounts;
        this.customers = customers;
        this.enrolments = enrolments;
        this.meters = meters;
        this.tariffs = tariffs;
        this.caller = caller;
    }

    @Override
    public ImportKind kind() {
        return KIND;
    }

    @Override
    public void run(ImportRun run) {
        CustomerLines checker = new CustomerLines(tariffs.latest(), caller.scheme(), caller.today());
        RowsById firstRows = new RowsById();
        AtomicInteger startingAtZero = new AtomicInteger();
        run.eachBatch(rows -> {
            List<CustomerLine> lines =
                    rows.stream().flatMap(row -> checker.check(row).stream()).toList();
            Map<String, KnownAccount> accounts = knownAccounts.fetch(
                    lines.stream().map(line -> line.customer().account()).toList());
            accounts.values().forEach(account -> account.seenIn(firstRows.get(account.id())));
            CustomerBatch batch = new CustomerBatch(
                    accounts,
                    meters.fittingsOf(serials(lines)),
                    id -> place(id, firstRows.get(id)),
                    caller.scheme().booksStart().first());
            for (CustomerLine line : lines) {
                int fitted = batch.fits().size();
                if (batch.take(line)) {
                    run.countImported();
                } else {
                    run.countUnchanged();
                }
                if (batch.fits().size() > fitted && !hasInitialReading(line.row())) {
                    startingAtZero.incrementAndGet();
                }
            }
            store(batch);
            knownAccounts.remember(accounts.values());
            accounts.values().forEach(account -> firstRows.putIfAbsent(account.id(), account.firstRow()));
        });
        if (startingAtZero.get() > 0) {
            run.note("sheets.note.startAtZero", startingAtZero.get());
        }
        if (!checker.unknownCategories().isEmpty()) {
            run.note("sheets.note.categories", String.join(", ", checker.unknownCategories()));
        }
    }

    private void store(CustomerBatch batch) {
        if (!batch.added().isEmpty()) {
            long id = enrolments.takeOver(List.copyOf(batch.added().values()));
            for (KnownAccount account : batch.added().keySet()) {
                account.storedAs(id++);
            }
        }
        if (!batch.completed().isEmpty()) {
            enrolments.fillIn(
                    batch.completed().stream().collect(Collectors.toMap(KnownAccount::id, CustomersImport::details)));
        }
        if (!batch.fits().isEmpty()) {
            meters.fitAll(batch.fits().stream()
                    .map(fit -> new NewFitting(fit.account().id(), fit.date(), fit.meter()))
                    .toList());
        }
    }

    private Text place(long customerId, int row) {
        String account = customers.byId(customerId).account();
        return row == 0
                ? Text.of("sheets.place.stored", account)
                : Text.of("sheets.place.row", account, String.valueOf(row));
    }

    private static CustomerDetails details(KnownAccount account) {
        Map<FileColumn, String> facts = account.stored();
        String walkOrder = facts.get(WALK_ORDER);
        return new CustomerDetails(
                requireNonNull(facts.get(CustomerColumns.NAME)),
                null,
                facts.get(PHONE),
                facts.get(ADDRESS),
                facts.get(ROUTE),
                walkOrder == null ? null : Integer.valueOf(walkOrder),
                facts.get(NODE),
                facts.get(PHASE),
                false);
    }

    private static List<String> serials(List<CustomerLine> lines) {
        return lines.stream()
                .flatMap(line -> Stream.ofNullable(line.row().textOrNull(CustomerColumns.METER)))
                .toList();
    }

    private static boolean hasInitialReading(FileRow row) {
        return Arrays.stream(Register.values())
                .anyMatch(register -> row.valueOrNull(CustomerColumns.initial(register)) != null);
    }
}
