package org.tailrace.reports;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import java.util.Arrays;
import java.util.Locale;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;
import org.tailrace.reports.model.MonthRanges.Usual;

/** The reports, in the order that the page of reports lists them. */
public enum ReportKind {
    MONTHLY_CHECK(Usual.WHOLE_YEAR, "reports.about.monthlyCheck"),
    NOTICE(Usual.LAST_CLOSED, "reports.about.notice"),
    COLLECTION_RATE(Usual.YEAR_SO_FAR, "reports.about.collectionRate"),
    BILLING_BOOK(Usual.LAST_MONTH, "reports.about.billingBook"),
    CASH_BOOK(Usual.THIS_MONTH, "reports.about.cashBook"),
    INCOME_STATEMENT(Usual.YEAR_SO_FAR, "reports.about.incomeStatement"),
    BALANCE_SHEET(Usual.YEAR_SO_FAR, "reports.about.balanceSheet"),
    CASH_FLOW(Usual.YEAR_SO_FAR, "reports.about.cashFlow"),
    BUDGET_AGAINST_ACTUAL(Usual.WHOLE_YEAR, "reports.about.budget"),
    LEDGER(Usual.YEAR_SO_FAR, "reports.about.ledger"),
    TRIAL_BALANCE(Usual.YEAR_SO_FAR, "reports.about.trialBalance"),
    OPERATIONS(Usual.LAST_MONTH, "operations.about"),
    RELIABILITY(Usual.YEAR_SO_FAR, "operations.aboutReliability"),
    AUDIT_PACK(Usual.LAST_CLOSED_QUARTER, "reports.about.auditPack");

    private final Usual usual;
    private final String about;

    ReportKind(Usual usual, String about) {
        this.usual = usual;
        this.about = about;
    }

    static ReportKind at(String path) {
        return Arrays.stream(values())
                .filter(kind -> kind.path().equals(path))
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("reports.unknown", path));
    }

    /** Its name in an address, such as {@code cash-book}. */
    public String path() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public Text about() {
        return Text.of(about);
    }

    public boolean isYearly() {
        return usual == Usual.WHOLE_YEAR;
    }

    Usual usual() {
        return usual;
    }

    boolean hasMoney() {
        return this != OPERATIONS && this != RELIABILITY;
    }

    /** A clerk reads those about bills, and a technician those without money. */
    boolean isOpenTo(Caller caller) {
        if (!hasMoney()) {
            return caller.mayRead(CLERK, TECHNICIAN, ACCOUNTANT);
        }
        return (this == BILLING_BOOK || this == COLLECTION_RATE)
                ? caller.mayRead(CLERK, ACCOUNTANT)
                : caller.mayRead(ACCOUNTANT);
    }
}
