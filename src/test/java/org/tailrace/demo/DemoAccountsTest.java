package org.tailrace.demo;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import org.junit.jupiter.api.Test;
import org.tailrace.accounting.bank.BankLine;
import org.tailrace.accounting.bank.BankReconciliation;
import org.tailrace.accounting.bank.BankReconciliations;
import org.tailrace.accounting.cash.CashHoldings;
import org.tailrace.accounting.vouchers.SupplierBills;
import org.tailrace.ledger.Balances;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.SmallDemo;
import org.tailrace.testing.Village;

@QuarkusTest
class DemoAccountsTest extends ServerTest {
    @Inject
    SmallDemo demo;

    @Inject
    BankReconciliations bank;

    @Inject
    CashHoldings holdings;

    @Inject
    SupplierBills suppliers;

    @Inject
    Balances balances;

    @Test
    void theBooksAgreeWithTheBankAndLeaveTheAccountantSomethingToDo() {
        Village village = demo.village();

        BankReconciliation checked = village.call(() -> bank.of("1100"));

        assertThat(checked.unexplained()).isZero();
        assertThat(checked.onlyOnStatement()).extracting(BankLine::description).containsExactly("Account fee");
        assertThat(village.call(holdings::shortages))
                .extracting(CashHoldings.Shortage::owed)
                .containsExactly(decimal("2.50"));
        assertThat(village.call(suppliers::unpaid)).hasSize(1);
        assertThat(village.call(balances::ofMoney))
                .allSatisfy((account, held) -> assertThat(held).as(account).isNotNegative());
    }
}
