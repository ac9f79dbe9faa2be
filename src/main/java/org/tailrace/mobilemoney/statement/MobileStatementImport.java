package org.tailrace.mobilemoney.statement;

import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tailrace.collections.References;
import org.tailrace.mobilemoney.Arrivals;
import org.tailrace.mobilemoney.Evidence;
import org.tailrace.mobilemoney.Reported;
import org.tailrace.mobilemoney.WalletReconciliation;
import org.tailrace.mobilemoney.WalletStatements;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.imports.ImportKind;
import org.tailrace.platform.imports.ImportRun;
import org.tailrace.platform.imports.StatementImporter;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;

/** Brings in a provider's statement: for a scheme that is not online, and for callbacks that were lost. */
@Singleton
class MobileStatementImport implements StatementImporter {
    private static final int LONGEST_PROVIDER = 60;
    private static final ImportKind.Setting PROVIDER =
            new ImportKind.Setting("provider", "mobilemoney.import.provider", false);
    private static final ImportKind.Setting COMPLETED =
            new ImportKind.Setting("completed", "mobilemoney.import.completed", false);
    private static final ImportKind KIND = new ImportKind(
            "mobile-money",
            "mobilemoney.import.title",
            "mobilemoney.import.help",
            List.of(CLERK, ACCOUNTANT),
            StatementColumns.ALL,
            List.of(PROVIDER, COMPLETED),
            "mobile-money");

    private final Arrivals arrivals;
    private final WalletStatements statements;
    private final Caller caller;

    MobileStatementImport(Arrivals arrivals, WalletStatements statements, Caller caller) {
        this.arrivals = arrivals;
        this.statements = statements;
        this.caller = caller;
    }

    @Override
    public ImportKind kind() {
        return KIND;
    }

    @Override
    public List<ImportKind.Setting> layoutSettings() {
        return KIND.settings();
    }

    @Override
    public void run(ImportRun run) {
        String provider = run.valueOf(PROVIDER).orElse("");
        if (provider.length() > LONGEST_PROVIDER) {
            throw Refusal.invalid("platform.input.length", 0, LONGEST_PROVIDER).at(PROVIDER.name());
        }
        List<StatementRow> all = read(run);
        Instant booksStart = caller.scheme()
                .booksStart()
                .first()
                .atStartOfDay(caller.timeZone())
                .toInstant();
        List<StatementRow> rows =
                all.stream().filter(row -> !time(row).isBefore(booksStart)).toList();
        if (rows.size() < all.size()) {
            IntStream.range(rows.size(), all.size()).forEach(early -> run.countSkipped());
            run.note("mobilemoney.import.beforeBooks", all.size() - rows.size());
        }
        List<Arrivals.Arrival> news = take(run, rows);
        if (news.isEmpty()) {
            return;
        }
        RunningBalance balance = RunningBalance.of(all);
        statements.add(new WalletStatements.Imported(
                provider,
                time(rows.get(0)),
                time(rows.get(rows.size() - 1)),
                balance.closing(),
                news.stream().map(arrival -> arrival.transaction().amount()).reduce(BigDecimal.ZERO, BigDecimal::add)));
        tell(run, news, balance);
    }

    private List<StatementRow> read(ImportRun run) {
        StatementReader reader = new StatementReader(run, caller, run.valueOf(COMPLETED));
        List<StatementRow> rows = new ArrayList<>();
        run.eachBatch(batch -> batch.forEach(row -> reader.read(row).ifPresentOrElse(rows::add, run::countSkipped)));
        reader.noteLeftOut();
        if (!run.has(StatementColumns.TIME)) {
            run.note("mobilemoney.import.noDates");
        }
        return RunningBalance.oldestFirst(rows);
    }

    /** Returns what no earlier statement had. A row counts as its first transaction does, whatever its fee. */
    private List<Arrivals.Arrival> take(ImportRun run, List<StatementRow> rows) {
        Map<String, BigDecimal> paidIn = rows.stream()
                .filter(row -> row.amount().signum() > 0)
                .collect(Collectors.toMap(
                        row -> References.key(row.receipt()), StatementRow::amount, (first, again) -> first));
        List<List<Reported>> reports =
                rows.stream().map(row -> row.reports(paidIn)).toList();
        List<Arrivals.Arrival> taken =
                arrivals.take(reports.stream().flatMap(List::stream).toList(), Evidence.STATEMENT);
        List<Refusal.Fault> faults = new ArrayList<>();
        int place = 0;
        for (int i = 0; i < rows.size(); i++) {
            Arrivals.Arrival arrival = taken.get(place);
            switch (arrival.novelty()) {
                case NEW -> run.countImported();
                case CONFIRMED -> run.countConfirmed();
                case REPEATED -> run.countUnchanged();
                case CONTRADICTED ->
                    faults.add(new Refusal.Fault(
                            rows.get(i).source().number(),
                            StatementColumns.RECEIPT.name(),
                            Text.of(
                                    "mobilemoney.contradicted",
                                    rows.get(i).receipt(),
                                    arrival.transaction().amount())));
            }
            place += reports.get(i).size();
        }
        if (!faults.isEmpty()) {
            throw new Refusal(
                    Refusal.Kind.INVALID,
                    Text.of("mobilemoney.import.contradicts", faults.size()),
                    faults.stream().limit(100).toList());
        }
        return taken.stream()
                .filter(arrival -> arrival.novelty() != Arrivals.Novelty.REPEATED)
                .toList();
    }

    private void tell(ImportRun run, List<Arrivals.Arrival> news, RunningBalance balance) {
        long waiting =
                news.stream().filter(arrival -> arrival.transaction().waits()).count();
        if (waiting > 0) {
            run.note("mobilemoney.import.waiting", waiting);
        }
        long reversals = news.stream()
                .filter(arrival -> arrival.transaction().original() != null)
                .count();
        if (reversals > 0) {
            run.note("mobilemoney.import.reversals", reversals);
        }
        StatementRow afterGap = balance.afterGap();
        if (afterGap != null) {
            run.note("mobilemoney.import.gap", String.valueOf(afterGap.source().number()), afterGap.receipt());
        }
        WalletReconciliation books = statements.reconcile();
        if (balance.closing() != null && !books.agrees()) {
            run.note(
                    "mobilemoney.balance.differs",
                    books.unexplained().abs(),
                    books.unexplained().signum());
        }
        if (!books.doubtful().isEmpty()) {
            run.note("mobilemoney.balance.doubtful", books.doubtful().size());
        }
    }

    private Instant time(StatementRow row) {
        return requireNonNullElse(row.at(), caller.now());
    }
}
