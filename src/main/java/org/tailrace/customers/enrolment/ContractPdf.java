package org.tailrace.customers.enrolment;

import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrace.customers.Customer;
import org.tailrace.customers.TermsCheck;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pdf.Flow;
import org.tailrace.platform.pdf.Grid;
import org.tailrace.platform.pdf.Paper;
import org.tailrace.platform.pdf.Printer;
import org.tailrace.platform.pdf.Words;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;
import org.tailrace.platform.web.Downloads;

/** The contract on paper, for both sides to sign. */
@Singleton
class ContractPdf {
    private final Contracts contracts;
    private final Printer printer;
    private final Caller caller;

    ContractPdf(Contracts contracts, Printer printer, Caller caller) {
        this.contracts = contracts;
        this.printer = printer;
        this.caller = caller;
    }

    Response of(String account) {
        SupplyContract contract =
                contracts.of(account).orElseThrow(() -> Refusal.notFound("customers.contract.none", account));
        Flow body = new Flow()
                .add(Words.message(
                        "customers.contract.print.parties",
                        contract.scheme().name(),
                        contract.customer().name(),
                        contract.date()))
                .heading(Text.of("customers.contract.print.supply"))
                .add(supply(contract.customer()))
                .heading(Text.of(
                        "customers.contract.print.charges", caller.scheme().currency()))
                .add(charges(contract))
                .heading(Text.of("customers.contract.print.conditions"))
                .add(conditions(contract.conditions()))
                .gap(48)
                .add(new Grid(5, 1, 5)
                        .row(
                                signature("customers.print.customerSigns"),
                                "",
                                signature("customers.contract.print.schemeSigns")));
        Text title = Text.of("customers.contract.print.title", String.valueOf(contract.number()));
        return Downloads.pdf("contract-" + contract.number(), printer.report(contract.scheme(), title, Paper.A4, body));
    }

    private static Grid supply(Customer customer) {
        Grid facts = new Grid(1, 3);
        fact(facts, "customers.account", customer.account());
        fact(facts, "customers.name", customer.name());
        fact(facts, "customers.address", customer.address());
        fact(facts, "customers.phone", customer.phone());
        fact(facts, "customers.category", customer.category());
        fact(facts, "customers.tariff", TermsCheck.summary(customer.terms()));
        fact(facts, "customers.temporaryUntil", customer.endsOn());
        return facts;
    }

    private static void fact(Grid facts, String label, @Nullable Object value) {
        if (value != null) {
            facts.row(Text.of(label), value);
        }
    }

    private static Flow charges(SupplyContract contract) {
        ChargePlan plan = contract.plan();
        Grid lines = new Grid(4, 1).figures(1).ruled();
        contract.charges().forEach(charge -> lines.row(charge.name(), charge.amount()));
        lines.total(Text.of("customers.memo.contract"), plan.total());
        if (plan.bills() > 0) {
            lines.row(Text.of("customers.contract.print.later"), plan.later().negate());
        }
        lines.row(Text.of("customers.deposit"), contract.deposit());
        lines.total(Text.of("customers.contract.print.payNow"), contract.payableAtSigning());
        Flow flow = new Flow().add(lines);
        if (plan.bills() > 0) {
            BigDecimal last = plan.later().subtract(plan.instalment().multiply(BigDecimal.valueOf(plan.bills() - 1L)));
            flow.gap(4)
                    .add(Words.message("customers.contract.print.instalments", plan.bills(), plan.instalment(), last));
        }
        return flow;
    }

    private static Flow conditions(String conditions) {
        Flow flow = new Flow();
        List<String> lines = conditions.lines().filter(line -> !line.isBlank()).toList();
        for (int i = 0; i < lines.size(); i++) {
            flow.add(new Grid(1, 22).row((i + 1) + ".", lines.get(i))).gap(2);
        }
        return flow;
    }

    private static Flow signature(String label) {
        return new Flow().rule().add(Words.message(label).small());
    }
}
