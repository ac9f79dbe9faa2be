package org.tailrace.metering.imports;

import static java.util.Objects.requireNonNullElse;
import static org.tailrace.metering.imports.CustomerColumns.ADDRESS;
import static org.tailrace.metering.imports.CustomerColumns.CATEGORY;
import static org.tailrace.metering.imports.CustomerColumns.CONNECTED_ON;
import static org.tailrace.metering.imports.CustomerColumns.DEPOSIT;
import static org.tailrace.metering.imports.CustomerColumns.DIGITS;
import static org.tailrace.metering.imports.CustomerColumns.LAMPS;
import static org.tailrace.metering.imports.CustomerColumns.LIFELINE;
import static org.tailrace.metering.imports.CustomerColumns.MULTIPLIER;
import static org.tailrace.metering.imports.CustomerColumns.NAME;
import static org.tailrace.metering.imports.CustomerColumns.NODE;
import static org.tailrace.metering.imports.CustomerColumns.OPENING_BALANCE;
import static org.tailrace.metering.imports.CustomerColumns.PHASE;
import static org.tailrace.metering.imports.CustomerColumns.PHONE;
import static org.tailrace.metering.imports.CustomerColumns.PROTECTED;
import static org.tailrace.metering.imports.CustomerColumns.RATING_WATTS;
import static org.tailrace.metering.imports.CustomerColumns.REGISTERS;
import static org.tailrace.metering.imports.CustomerColumns.ROUTE;
import static org.tailrace.metering.imports.CustomerColumns.TARIFF;
import static org.tailrace.metering.imports.CustomerColumns.WALK_ORDER;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.metering.Kwh;
import org.tailrace.calc.metering.Register;
import org.tailrace.customers.Category;
import org.tailrace.customers.Customer;
import org.tailrace.customers.CustomerDetails;
import org.tailrace.customers.ExistingCustomer;
import org.tailrace.metering.MeterSpec;
import org.tailrace.platform.tabular.FileColumn;

/** Customers and meters as a text for each column, so that a row can be set beside what is stored. */
final class Facts {
    /** What a later file may add to a customer who lacks it. */
    static final List<FileColumn> ADDABLE = List.of(PHONE, ADDRESS, ROUTE, WALK_ORDER, NODE, PHASE);

    private Facts() {}

    static Map<FileColumn, String> of(ExistingCustomer customer) {
        CustomerDetails details = customer.details();
        Map<FileColumn, String> facts = new HashMap<>();
        put(facts, NAME, details.name());
        put(facts, TARIFF, customer.terms().tariff());
        put(facts, CATEGORY, requireNonNullElse(details.category(), Category.HOUSEHOLD));
        put(facts, PHONE, details.phone());
        put(facts, ADDRESS, details.address());
        put(facts, ROUTE, details.route());
        put(facts, WALK_ORDER, details.walkOrder());
        put(facts, NODE, details.node());
        put(facts, PHASE, details.phase());
        put(facts, PROTECTED, details.isProtected() || details.category() == Category.CLINIC);
        put(facts, LIFELINE, customer.terms().lifeline());
        put(facts, LAMPS, customer.terms().lamps());
        put(facts, RATING_WATTS, customer.terms().ratingWatts());
        put(facts, CONNECTED_ON, customer.connectedOn());
        put(facts, OPENING_BALANCE, customer.openingBalance());
        put(facts, DEPOSIT, customer.deposit());
        return facts;
    }

    /** Only a file gives an opening balance or deposit, so they are zero here and the files' facts hold any other. */
    static Map<FileColumn, String> of(Customer stored) {
        CustomerDetails details = new CustomerDetails(
                stored.name(),
                stored.category(),
                stored.phone(),
                stored.address(),
                stored.route(),
                stored.walkOrder(),
                stored.node(),
                stored.phase(),
                stored.isProtected());
        return of(new ExistingCustomer(
                stored.account(), details, stored.terms(), stored.connectedOn(), BigDecimal.ZERO, BigDecimal.ZERO));
    }

    static Map<FileColumn, String> of(MeterSpec meter) {
        Map<FileColumn, String> facts = new HashMap<>();
        put(facts, DIGITS, meter.digits());
        put(facts, MULTIPLIER, meter.multiplier());
        put(facts, REGISTERS, names(meter.initial().keySet()));
        meter.initial().forEach((register, value) -> put(facts, CustomerColumns.initial(register), value));
        return facts;
    }

    static String names(Collection<Register> registers) {
        return registers.stream().sorted().map(Facts::text).collect(Collectors.joining(", "));
    }

    static String text(Object value) {
        if (value instanceof BigDecimal number) {
            return Kwh.tidy(number).toPlainString();
        } else if (value instanceof Boolean yes) {
            return yes ? "yes" : "no";
        } else if (value instanceof Enum<?> choice) {
            return choice.name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
        return value.toString();
    }

    private static void put(Map<FileColumn, String> facts, FileColumn column, @Nullable Object value) {
        if (value != null) {
            facts.put(column, text(value));
        }
    }
}
