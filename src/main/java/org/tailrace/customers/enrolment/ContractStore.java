package org.tailrace.customers.enrolment;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.tailrace.customers.Customer;
import org.tailrace.ledger.Ledger;
import org.tailrace.ledger.NewEntry;
import org.tailrace.ledger.Posting;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.ledger.Voucher;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.json.Json;
import org.tailrace.platform.text.Messages;

/** Keeps contracts, and with each its charges in the ledger and the customer's monthly instalment. */
@Singleton
class ContractStore {
    private final Sql sql;
    private final Json json;
    private final Ledger ledger;
    private final Messages messages;

    ContractStore(Sql sql, Json json, Ledger ledger, Messages messages) {
        this.sql = sql;
        this.json = json;
        this.ledger = ledger;
        this.messages = messages;
    }

    long nextNumber() {
        return sql.next("contract", "number");
    }

    void add(SupplyContract contract) {
        long customer = contract.customer().id();
        ChargePlan plan = contract.plan();
        NewEntry entry = NewEntry.of(
                contract.date(),
                voucher(contract, "customers.memo.contract"),
                List.of(
                        Posting.debit(StandardAccount.RECEIVABLE, plan.dueNow()).forCustomer(customer),
                        Posting.debit(StandardAccount.INSTALMENTS, plan.later()).forCustomer(customer),
                        Posting.credit(StandardAccount.CONNECTION_FEES, plan.total())));
        sql.execute(
                "insert into contract (number, customer_id, entry_number, content) values (?, ?, ?, ?::json)",
                contract.number(),
                customer,
                entry.isEmpty() ? null : ledger.post(entry),
                json.write(contract));
        sql.execute("update customer set instalment = ? where id = ?", plan.instalment(), customer);
    }

    void cancel(SupplyContract contract, LocalDate day) {
        sql.first(
                        "select entry_number from contract where number = ? and entry_number is not null",
                        row -> row.number("entry_number"),
                        contract.number())
                .ifPresent(entry -> ledger.reverse(entry, day, voucher(contract, "customers.memo.contractCancelled")));
        sql.execute("update contract set cancelled_on = ? where number = ?", day, contract.number());
        sql.execute(
                "update customer set instalment = 0 where id = ?",
                contract.customer().id());
    }

    Optional<SupplyContract> standing(Customer customer) {
        return sql.first(
                "select content from contract where customer_id = ? and cancelled_on is null",
                row -> json.read(row.text("content"), SupplyContract.class),
                customer.id());
    }

    private Voucher voucher(SupplyContract contract, String memo) {
        return new Voucher("contract", String.valueOf(contract.number()), messages.get(memo));
    }
}
