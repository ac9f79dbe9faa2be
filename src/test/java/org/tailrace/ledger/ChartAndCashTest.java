package org.tailrace.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tailrace.ledger.StandardAccount.BANK;
import static org.tailrace.ledger.StandardAccount.CASH_BOX;
import static org.tailrace.ledger.StandardAccount.MAINTENANCE;
import static org.tailrace.ledger.StandardAccount.OTHER_INCOME;
import static org.tailrace.platform.access.Role.MANAGER;
import static org.tailrace.testing.Refusals.assertRefused;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tailrace.platform.access.Transactions;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.pages.Choice;
import org.tailrace.platform.text.Refusal;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.Village;

@QuarkusTest
class ChartAndCashTest extends ServerTest {
    private static final Voucher VOUCHER = new Voucher("test", "1", "A test");

    @Inject
    Ledger ledger;

    @Inject
    Balances balances;

    @Inject
    ChartOfAccounts chart;

    @Inject
    MoneyAccounts money;

    @Inject
    FiscalYears years;

    @Inject
    Sql sql;

    @Inject
    Transactions transactions;

    private Village village;

    @BeforeEach
    void putAHundredInTheBox() {
        village = villages.create();
        village.call(() -> ledger.post(move("2025-03-10", OTHER_INCOME, CASH_BOX, "100")));
    }

    @Test
    void noMoreCashIsPaidOutThanIsHeld() {
        Refusal refusal = assertRefused(
                "ledger.cash.notHeld",
                () -> village.call(() -> ledger.post(move("2025-03-11", CASH_BOX, MAINTENANCE, "100.01"))));

        assertThat(refusal.text().values()).containsExactly("Office cash box", decimal("100.00"), decimal("100.01"));
    }

    @Test
    void aVoucherEnteredLateIsJudgedByAllThatIsHeld() {
        village.call(() -> ledger.post(move("2025-01-05", CASH_BOX, MAINTENANCE, "100")));

        assertThat(village.call(() -> balances.of("1000"))).isZero();
    }

    @Test
    void aBatchIsJudgedEntryByEntry() {
        NewEntry sixty = move("2025-03-11", CASH_BOX, MAINTENANCE, "60");

        assertRefused("ledger.cash.notHeld", () -> village.call(() -> ledger.postAll(List.of(sixty, sixty))));
        village.call(() -> ledger.postAll(List.of(sixty, move("2025-03-11", BANK, CASH_BOX, "20"), sixty)));

        assertThat(village.call(balances::ofMoney))
                .containsEntry("1000", decimal("0.00")) // 100 - 60 + 20 - 60
                .containsEntry("1100", decimal("-20.00"))
                .containsEntry("1150", decimal("0.00"));
    }

    @Test
    void aReceiptIsReversedEvenAfterItsCashHasGone() {
        village.call(() -> ledger.post(move("2025-03-11", CASH_BOX, BANK, "70")));

        village.call(() -> ledger.reverse(1, day("2025-03-12"), VOUCHER));

        assertThat(village.call(() -> balances.of("1000"))).isEqualTo("-70.00");
    }

    @Test
    void anAddedAccountFallsUnderItsStandardOne() {
        village.call(() -> chart.add(MAINTENANCE, "Canal"));
        village.call(() -> chart.add(MAINTENANCE, "Lines"));

        assertThat(village.call(chart::all))
                .filteredOn(account -> account.under() == MAINTENANCE)
                .extracting(LedgerAccount::code)
                .containsExactly("5200", "5200-01", "5200-02");
    }

    @Test
    void formsOfferNeitherTheReserveNorAnotherPersonsCash() {
        String held = village.as(MANAGER).call(chart::cashAccountOfCaller);

        assertThat(village.call(money::offered)).extracting(Choice::value).containsExactly("1000", "1100", "1150");
        assertThat(village.as(MANAGER).call(() -> money.require("from", held))).isEqualTo("1000-01");
        assertRefused("ledger.account.notOffered", () -> village.call(() -> money.require("from", held)));
        assertRefused("ledger.account.notOffered", () -> village.call(() -> money.require("from", "1110")));
    }

    @Test
    void aYearStartsInAnyMonthUntilOneHasEnded() {
        village.run(() -> years.setFirstMonth(7));
        FiscalYear year = village.call(() -> years.of(period("2025-06")));

        assertThat(year.name()).isEqualTo("2024/25");
        assertThat(year.first()).isEqualTo(period("2024-07"));
        assertThat(year.last()).isEqualTo(period("2025-06"));

        village.call(
                () -> transactions.write(
                        village.scheme(),
                        () -> sql.execute(
                                "insert into closed_period (period, first_day, last_day) values ('2025-06', '2025-06-01', '2025-06-30')")));
        assertRefused("ledger.year.closed", () -> village.run(() -> years.setFirstMonth(1)));
    }

    private static NewEntry move(String date, StandardAccount from, StandardAccount to, String amount) {
        return NewEntry.of(
                day(date), VOUCHER, List.of(Posting.debit(to, decimal(amount)), Posting.credit(from, decimal(amount))));
    }
}
