package org.tailrace.demo;

import static org.tailrace.platform.access.Role.ACCOUNTANT;

import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.UUID;
import org.tailrace.accounting.chart.OpeningBalances;
import org.tailrace.accounting.staff.NewPay;
import org.tailrace.accounting.staff.Payroll;
import org.tailrace.accounting.staff.StaffDetails;
import org.tailrace.accounting.staff.StaffList;
import org.tailrace.accounting.staff.StaffMember;
import org.tailrace.accounting.vouchers.ExpenseCategory;
import org.tailrace.accounting.vouchers.MoneyVoucher;
import org.tailrace.accounting.vouchers.NewExpense;
import org.tailrace.accounting.vouchers.NewIncome;
import org.tailrace.accounting.vouchers.NewSettlement;
import org.tailrace.accounting.vouchers.NewSupplierBill;
import org.tailrace.accounting.vouchers.NewTransfer;
import org.tailrace.accounting.vouchers.Spending;
import org.tailrace.accounting.vouchers.SupplierBills;
import org.tailrace.accounting.vouchers.VoucherPapers;
import org.tailrace.accounting.vouchers.VoucherReversals;
import org.tailrace.ledger.Balances;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.platform.pdf.Flow;
import org.tailrace.platform.pdf.Grid;
import org.tailrace.platform.pdf.Letterhead;
import org.tailrace.platform.pdf.Paper;
import org.tailrace.platform.pdf.Printer;
import org.tailrace.platform.requests.Reason;

/** Staff are paid, supplies are bought, and spare cash is banked. Every sum is so much a household, to suit any size of village. */
final class SpendingStory implements Story {
    private static final String BOX = StandardAccount.CASH_BOX.code();
    private static final String BANK = StandardAccount.BANK.code();

    private final Spending spending = DemoDay.service(Spending.class);
    private final SupplierBills suppliers = DemoDay.service(SupplierBills.class);
    private final StaffList staff = DemoDay.service(StaffList.class);
    private final int size;

    SpendingStory(Households households) {
        size = households.founders().size();
    }

    @Override
    public void on(DemoDay day) {
        if (day.is(0, 1)) {
            day.by(ACCOUNTANT, this::openTheBooks);
        }
        if (day.isDay(16)) {
            day.by(ACCOUNTANT, () -> buy(day));
        }
        if (day.isDay(27)) {
            day.by(ACCOUNTANT, () -> payStaffAndBankTheRest(day));
        }
        if (day.month() % 6 == 5 && day.isDay(8)) {
            day.by(ACCOUNTANT, () -> orderSpares(day));
        }
        if (day.month() % 6 == 0 && day.month() < DemoVillage.MONTHS && day.isDay(4)) {
            day.by(
                    ACCOUNTANT,
                    () -> suppliers
                            .unpaid()
                            .forEach(debt -> suppliers.pay(
                                    debt.bill().number(),
                                    new NewSettlement(
                                            UUID.randomUUID(),
                                            day.date(),
                                            null,
                                            "Cheque " + (400 + day.month()),
                                            BANK))));
        }
        if (day.is(14, 18)) {
            day.by(ACCOUNTANT, () -> {
                long twice = pay(
                        day, ExpenseCategory.ADMINISTRATION, "0.30", "Market stationer", "Paper, ink and phone credit");
                DemoDay.service(VoucherReversals.class).reverse(twice, new Reason(null, "Entered twice"));
                spending.receive(new NewIncome(
                        UUID.randomUUID(),
                        day.date(),
                        null,
                        each("0.40"),
                        "Village school",
                        "Old poles sold",
                        null,
                        null));
            });
        }
    }

    private void openTheBooks() {
        DemoDay.service(OpeningBalances.class)
                .set(new OpeningBalances.NewOpening(
                        null,
                        List.of(
                                new OpeningBalances.OpeningAmount(BOX, each("5")),
                                new OpeningBalances.OpeningAmount(BANK, each("12"))),
                        null));
        hire("Bounmy Keo", "Plant operator", "0.40");
        hire("Somchai Vong", "Plant operator", "0.40");
        hire("Noy Phan", "Clerk", "0.30");
        hire("Kham Sy", "Lines and collecting", "0.30");
    }

    private void hire(String name, String job, String pay) {
        staff.add(new StaffDetails(null, name, job, each(pay), null, null));
    }

    private void buy(DemoDay day) {
        pay(day, ExpenseCategory.ADMINISTRATION, "0.30", "Market stationer", "Paper, ink and phone credit");
        boolean rains = day.date().getMonthValue() >= 7 && day.date().getMonthValue() <= 9;
        if (rains) {
            pay(day, ExpenseCategory.MAINTENANCE, "0.70", "Village work party", "Clearing silt from the canal");
        } else {
            pay(day, ExpenseCategory.MAINTENANCE, "0.25", "Vang Hardware", "Grease and fuses");
        }
        if (day.month() % 3 == 0) {
            pay(day, ExpenseCategory.OTHER, "0.20", "Noodle shop", "Lunch for the committee's audit");
        }
    }

    private long pay(DemoDay day, ExpenseCategory category, String amount, String payee, String what) {
        return spending.pay(new NewExpense(
                        UUID.randomUUID(), day.date(), category, null, each(amount), payee, what, null, null))
                .result()
                .number();
    }

    private void payStaffAndBankTheRest(DemoDay day) {
        List<Long> everyone = staff.all().stream().map(StaffMember::number).toList();
        DemoDay.service(Payroll.class)
                .pay(new NewPay(UUID.randomUUID(), day.period(), day.date(), everyone, null, null));
        BigDecimal spare =
                DemoDay.service(Balances.class).of(BOX).subtract(each("4")).setScale(0, RoundingMode.DOWN);
        if (spare.signum() != 0) {
            boolean banked = spare.signum() > 0;
            spending.transfer(new NewTransfer(
                    UUID.randomUUID(), day.date(), spare.abs(), banked ? BOX : BANK, banked ? BANK : BOX, null, null));
        }
    }

    private void orderSpares(DemoDay day) {
        String supplier = "Provincial Electrical Supply";
        String what = "Drive belt and insulators";
        String invoice = "INV-" + (700 + day.month());
        BigDecimal amount = each("1.20");
        MoneyVoucher bill = suppliers
                .record(new NewSupplierBill(
                        UUID.randomUUID(),
                        day.date(),
                        ExpenseCategory.MAINTENANCE,
                        null,
                        amount,
                        supplier,
                        what,
                        invoice,
                        day.date().plusDays(30),
                        false))
                .result();
        Flow paper = new Flow()
                .add(new Letterhead(supplier, "A made-up shop", null).above(invoice))
                .add(new Grid(3, 1).figures(1).row(day.date()).total(what, amount));
        DemoDay.service(VoucherPapers.class)
                .attach(
                        bill.number(),
                        new ByteArrayInputStream(DemoDay.service(Printer.class).slip(invoice, Paper.A6, paper)));
    }

    private BigDecimal each(String amount) {
        return new BigDecimal(amount).multiply(BigDecimal.valueOf(size));
    }
}
