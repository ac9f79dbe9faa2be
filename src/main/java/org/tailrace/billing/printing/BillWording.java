package org.tailrace.billing.printing;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.tailrace.calc.billing.Carried;
import org.tailrace.calc.billing.Outcome;
import org.tailrace.calc.metering.Register;
import org.tailrace.calc.rating.Charge;
import org.tailrace.calc.rating.Months;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Wording;

/** Writes out each line of a bill with its sum, so that a household can check it by hand. */
@Singleton
public class BillWording {
    private final Supplier<Wording> wording;
    private final Caller caller;

    @Inject
    BillWording(Messages messages, Caller caller) {
        this(messages::office, caller);
    }

    private BillWording(Supplier<Wording> wording, Caller caller) {
        this.wording = wording;
        this.caller = caller;
    }

    /** In a household's language instead of the office's. */
    BillWording in(Wording other) {
        return new BillWording(() -> other, caller);
    }

    private Wording words() {
        return wording.get();
    }

    public WordedBill of(Outcome.Billed working) {
        List<WordedBill.ChargeRow> charges = new ArrayList<>();
        for (Outcome.Span span : working.spans()) {
            if (working.spans().size() > 1
                    || (span.months().numerator() > 0 && !span.months().equals(Months.ONE))) {
                charges.add(new WordedBill.ChargeRow(
                        words().get("billing.line.span", span.first(), span.last(), span.tariff()), "", null));
            }
            span.charges().forEach(charge -> charges.add(row(charge, span.months())));
        }
        working.extras().forEach(charge -> charges.add(row(charge, Months.ONE)));
        return new WordedBill(
                working.meters().stream().map(this::row).toList(),
                charges,
                bars(working.carried().history()));
    }

    public List<WordedBill.UseBar> bars(List<Carried.MonthUse> history) {
        return history.stream().map(this::bar).toList();
    }

    private WordedBill.MeterRow row(Outcome.MeterLine line) {
        Register register = line.to().register();
        String meter = register == Register.TOTAL
                ? line.serial()
                : words().get("billing.line.register", line.serial(), register);
        List<String> notes = new ArrayList<>();
        if (line.rolledOver()) {
            notes.add(words().get("billing.line.rolledOver"));
        }
        if (line.multiplier().compareTo(BigDecimal.ONE) != 0) {
            notes.add(words().get("billing.line.multiplier", line.multiplier()));
        }
        return new WordedBill.MeterRow(meter, line.from(), line.to(), String.join(", ", notes), line.kwh());
    }

    private WordedBill.ChargeRow row(Charge charge, Months months) {
        return new WordedBill.ChargeRow(label(charge), working(charge, months), charge.amount());
    }

    private String label(Charge charge) {
        BigDecimal above = charge.aboveKwh();
        if (charge.register() != null) {
            return words().get("billing.line.register", charge.kind(), charge.register());
        } else if (above == null) {
            return words().show(charge.kind());
        } else if (charge.upToKwh() == null) {
            return words().get("billing.line.lastBlock", above);
        }
        return above.signum() == 0
                ? words().get("billing.line.firstBlock", charge.upToKwh())
                : words().get("billing.line.block", above, charge.upToKwh());
    }

    private String working(Charge charge, Months months) {
        BigDecimal quantity = charge.quantity();
        BigDecimal price = charge.price();
        return switch (charge.kind()) {
            case FIXED -> months.equals(Months.ONE) ? "" : over(months, words().show(price));
            case LAMPS -> over(months, words().get("billing.line.lamps", quantity, price));
            case RATING -> over(months, words().get("billing.line.rating", quantity, price));
            case ENERGY -> words().get("billing.line.energy", quantity, price);
            case DEMAND, RATCHETED_DEMAND -> over(months, words().get("billing.line.demand", quantity, price));
            case MINIMUM -> words().show(quantity);
            case LIFELINE, TAX -> words().get("billing.line.percent", price, quantity);
            case ESTIMATES_RETURNED -> words().get("billing.line.kwh", quantity);
            case LATE_FEE ->
                price != null && price.signum() > 0
                        ? words().get("billing.line.latePercent", price, quantity)
                        : words().get("billing.line.late", quantity);
            case ESTIMATED_TAX_RETURNED, INSTALMENT -> "";
        };
    }

    private String over(Months months, String monthly) {
        if (months.equals(Months.ONE)) {
            return monthly;
        }
        return months.denominator() == 1
                ? words().get("billing.line.months", monthly, months.numerator())
                : words().get("billing.line.partMonths", monthly, months.numerator(), months.denominator());
    }

    private WordedBill.UseBar bar(Carried.MonthUse month) {
        return new WordedBill.UseBar(
                words().shortMonth(caller.calendar().period(month.period())) + (month.estimated() ? "*" : ""),
                month.kwh().setScale(0, RoundingMode.HALF_UP));
    }
}
