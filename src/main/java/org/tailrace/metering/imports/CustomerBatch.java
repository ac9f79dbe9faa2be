package org.tailrace.metering.imports;

import static java.util.Objects.requireNonNullElse;
import static org.tailrace.metering.imports.CustomerColumns.CONNECTED_ON;
import static org.tailrace.metering.imports.CustomerColumns.FITTED_ON;
import static org.tailrace.metering.imports.CustomerColumns.LAMPS;
import static org.tailrace.metering.imports.CustomerColumns.METER;
import static org.tailrace.metering.imports.CustomerColumns.RATING_WATTS;
import static org.tailrace.metering.imports.CustomerColumns.REGISTERS;

import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.metering.Fitting;
import org.tailrace.customers.Customer;
import org.tailrace.customers.CustomerStatus;
import org.tailrace.customers.ExistingCustomer;
import org.tailrace.metering.MeterSpec;
import org.tailrace.platform.tabular.FileColumn;
import org.tailrace.platform.tabular.FileRow;
import org.tailrace.platform.text.Text;

/** Sets each row of a batch beside what is stored and what the rows before it said, and decides what to add. */
final class CustomerBatch {
    /** A meter to fit, once its account has an id. */
    record Fit(KnownAccount account, LocalDate date, MeterSpec meter, int row) {}

    private final Map<String, KnownAccount> accounts;
    private final Map<String, Fitting> lastFittings = new HashMap<>();
    private final LongFunction<Text> placeOfCustomer;
    private final LocalDate booksStart;
    private final Map<KnownAccount, ExistingCustomer> added = new LinkedHashMap<>();
    private final Set<KnownAccount> completed = new LinkedHashSet<>();
    private final Map<String, Fit> fits = new LinkedHashMap<>();

    /** @param fittings every stay of the batch's meters, oldest first */
    CustomerBatch(
            Map<String, KnownAccount> accounts,
            List<Fitting> fittings,
            LongFunction<Text> placeOfCustomer,
            LocalDate booksStart) {
        this.accounts = accounts;
        this.placeOfCustomer = placeOfCustomer;
        this.booksStart = booksStart;
        fittings.forEach(fitting -> lastFittings.put(MeterSpec.key(fitting.serial()), fitting));
    }

    Map<KnownAccount, ExistingCustomer> added() {
        return added;
    }

    /** Those that have gained a detail which they lacked. */
    Set<KnownAccount> completed() {
        return completed;
    }

    Collection<Fit> fits() {
        return fits.values();
    }

    /** Returns whether the row adds anything. */
    boolean take(CustomerLine line) {
        String key = Customer.key(line.customer().account());
        KnownAccount account = accounts.get(key);
        boolean adds = account == null;
        if (account == null) {
            account = add(line);
            accounts.put(key, account);
        } else {
            adds = compareCustomer(line, account);
        }
        MeterSpec meter = line.meter();
        if (meter != null) {
            adds |= takeMeter(line, meter, account);
        }
        for (Map.Entry<FileColumn, String> fact : line.given().entrySet()) {
            if (!line.row().isRefused()) {
                account.say(fact.getKey().name(), fact.getValue());
            }
        }
        account.seenIn(line.row().number());
        return adds;
    }

    private KnownAccount add(CustomerLine line) {
        ExistingCustomer customer = line.customer();
        if (!line.prices().suits(customer.terms())) {
            boolean lacksLamps =
                    line.prices().perLamp().signum() > 0 && customer.terms().lamps() == null;
            line.row()
                    .refuse(
                            lacksLamps ? LAMPS : RATING_WATTS,
                            lacksLamps ? "sheets.tariff.needsLamps" : "sheets.tariff.needsRating",
                            customer.terms().tariff());
        }
        KnownAccount account = new KnownAccount(customer.account(), CustomerStatus.CONNECTED, Facts.of(customer), "");
        account.stored().putIfAbsent(CONNECTED_ON, booksStart.toString());
        added.put(account, customer);
        return account;
    }

    private boolean compareCustomer(CustomerLine line, KnownAccount account) {
        boolean adds = false;
        for (FileColumn column : CustomerColumns.ALL) {
            String value = line.given().get(column);
            if (value == null || account.wasSaid(column.name(), value)) {
                continue;
            }
            String stored = account.stored().get(column);
            if (stored == null && Facts.ADDABLE.contains(column)) {
                account.stored().put(column, value);
                completed.add(account);
                adds = true;
            } else if (!value.equalsIgnoreCase(stored) && !(column.equals(CONNECTED_ON) && datesMeter(line, account))) {
                contradict(line, column, value, stored, account);
            }
        }
        return adds;
    }

    /** A customer who came without a date is connected from the start of the books. A date that comes later is the meter's. */
    private boolean datesMeter(CustomerLine line, KnownAccount account) {
        return booksStart.toString().equals(account.stored().get(CONNECTED_ON))
                && account.firstSaid(CONNECTED_ON.name()).isEmpty()
                && ((line.meter() != null && account.stays().isEmpty())
                        || line.row().date(CONNECTED_ON).isBefore(booksStart));
    }

    private boolean takeMeter(CustomerLine line, MeterSpec meter, KnownAccount account) {
        String serial = MeterSpec.key(meter.serial());
        KnownAccount.Stay same = account.stays().stream()
                .filter(stay -> MeterSpec.key(stay.serial()).equals(serial))
                .reduce((earlier, later) -> later)
                .orElse(null);
        for (FileColumn column : CustomerColumns.ALL) {
            String value = line.givenOfMeter().get(column);
            String subject = value == null ? "" : serial + " " + column.name();
            if (value != null && !account.wasSaid(subject, value)) {
                if (same != null && !value.equals(same.facts().get(column))) {
                    contradict(line, column, value, same.facts().get(column), account);
                } else {
                    account.say(subject, value);
                }
            }
        }
        // The office may have mended a mistyped serial since a file brought it.
        if (same != null || account.wasSaid(METER.name(), serial)) {
            return false;
        }
        LocalDate date = fittingDate(line, account);
        if (hasRoomFor(line, meter, date, account) && isFree(line.row(), meter, date)) {
            fits.put(serial, new Fit(account, date, meter, line.row().number()));
            account.stays().add(new KnownAccount.Stay(meter.serial(), Facts.of(meter), null));
            account.say(METER.name(), serial);
        }
        return true;
    }

    private LocalDate fittingDate(CustomerLine line, KnownAccount account) {
        LocalDate connected = requireNonNullElse(
                line.customer().connectedOn(),
                LocalDate.parse(account.stored().getOrDefault(CONNECTED_ON, booksStart.toString())));
        LocalDate date = requireNonNullElse(line.row().dateOrNull(FITTED_ON), connected);
        return date.isBefore(booksStart) ? booksStart : date;
    }

    private static boolean hasRoomFor(CustomerLine line, MeterSpec meter, LocalDate date, KnownAccount account) {
        FileRow row = line.row();
        KnownAccount.Stay last = account.lastStay().orElse(null);
        LocalDate emptySince = last == null ? null : last.removedOn();
        if (account.status() != CustomerStatus.CONNECTED && account.status() != CustomerStatus.DISCONNECTED) {
            row.refuse(METER, "sheets.meter.notSupplied", account.account(), account.status());
        } else if (last != null && emptySince == null) {
            contradict(line, METER, meter.serial(), last.serial(), account);
        } else if (last != null && emptySince != null && date.isBefore(emptySince)) {
            row.refuse(FITTED_ON, "sheets.meter.beforeRemoval", date, last.serial(), emptySince);
        } else if (!line.prices().covers(meter.initial().keySet())) {
            row.refuse(
                    REGISTERS,
                    "sheets.register.unpriced",
                    line.customer().terms().tariff(),
                    Facts.names(meter.initial().keySet()));
        }
        return !row.isRefused();
    }

    private boolean isFree(FileRow row, MeterSpec meter, LocalDate date) {
        Fit planned = fits.get(MeterSpec.key(meter.serial()));
        Fitting last = lastFittings.get(MeterSpec.key(meter.serial()));
        Text place = null;
        if (planned != null) {
            place = Text.of("sheets.place.row", planned.account().account(), String.valueOf(planned.row()));
        } else if (last != null && last.removedOn() == null) {
            place = placeOfCustomer.apply(last.customerId());
        } else if (last != null && !last.wasRemovedBy(date)) {
            row.refuse(FITTED_ON, "sheets.meter.beforeRemoval", date, last.serial(), last.removedOn());
        }
        if (place != null) {
            row.refuse(METER, "sheets.meter.elsewhere", meter.serial(), row.text(CustomerColumns.ACCOUNT), place);
        }
        return !row.isRefused();
    }

    private static void contradict(
            CustomerLine line, FileColumn column, String value, @Nullable String stored, KnownAccount account) {
        Object other = stored == null ? Text.of("sheets.nothing") : "\"" + stored + "\"";
        if (account.firstRow() == 0) {
            line.row().refuse(column, "sheets.customer.differs", value, account.account(), other);
        } else {
            String firstRow = String.valueOf(account.firstRow());
            line.row().refuse(column, "sheets.customer.twice", value, account.account(), other, firstRow);
        }
    }
}
