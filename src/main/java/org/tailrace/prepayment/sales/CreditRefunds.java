package org.tailrace.prepayment.sales;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.List;
import org.tailrace.calc.metering.Kwh;
import org.tailrace.calc.money.Rounding;
import org.tailrace.calc.vending.Cost;
import org.tailrace.customers.Customer;
import org.tailrace.ledger.Ledger;
import org.tailrace.ledger.Voucher;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Refusal;

/** Pays back kWh that were bought and not used, at what the last of them cost. Call it from inside a service. */
@Singleton
public class CreditRefunds {
    private record Sold(BigDecimal kwh, Cost cost) {}

    private final Sql sql;
    private final MonthCharges months;
    private final Ledger ledger;
    private final Messages messages;
    private final Caller caller;

    CreditRefunds(Sql sql, MonthCharges months, Ledger ledger, Messages messages, Caller caller) {
        this.sql = sql;
        this.months = months;
        this.ledger = ledger;
        this.messages = messages;
        this.caller = caller;
    }

    public Cost valueOf(Customer customer, BigDecimal kwh) {
        List<Sold> sales = sql.list(
                "select * from prepaid_charge where customer_id = ? and kwh <> 0 order by period desc, step desc",
                row -> new Sold(row.decimal("kwh"), MonthCharges.cost(row)),
                customer.id());
        BigDecimal bought = Kwh.sum(sales.stream().map(Sold::kwh).toList());
        if (kwh.compareTo(bought) > 0) {
            throw Refusal.invalid("prepayment.left.tooMuch", bought).at("kwh");
        }
        BigDecimal left = kwh;
        BigDecimal energy = BigDecimal.ZERO;
        BigDecimal tax = BigDecimal.ZERO;
        for (Sold sale : sales) {
            BigDecimal taken = left.min(sale.kwh());
            if (taken.signum() > 0 && sale.cost().sales().signum() > 0) {
                BigDecimal worth = sale.cost().energy().multiply(taken).divide(sale.kwh(), MathContext.DECIMAL128);
                energy = energy.add(worth);
                tax = tax.add(
                        sale.cost().tax().multiply(worth).divide(sale.cost().sales(), MathContext.DECIMAL128));
            }
            left = left.subtract(taken.max(BigDecimal.ZERO));
        }
        Rounding rounding = caller.rounding();
        return new Cost(rounding.zero(), rounding.money(energy), rounding.money(tax));
    }

    /** Credits the account, and takes the kWh off those sold. */
    public void refund(Customer customer, BigDecimal kwh) {
        Cost back = Cost.nothing(caller.rounding()).minus(valueOf(customer, kwh));
        LocalDate date = ledger.openDate(caller.today());
        months.charge(
                customer.id(),
                date,
                new Voucher("prepaid", customer.account(), messages.get("prepayment.memo.refund", kwh)),
                back);
        months.add(customer.id(), months.latest(customer.id()), date, null, kwh.negate(), back);
    }
}
