package org.tailrace.metering.imports;

import static java.util.Objects.requireNonNullElse;
import static org.tailrace.metering.imports.CustomerColumns.ACCOUNT;
import static org.tailrace.metering.imports.CustomerColumns.ADDRESS;
import static org.tailrace.metering.imports.CustomerColumns.CATEGORY;
import static org.tailrace.metering.imports.CustomerColumns.CONNECTED_ON;
import static org.tailrace.metering.imports.CustomerColumns.DEPOSIT;
import static org.tailrace.metering.imports.CustomerColumns.DIGITS;
import static org.tailrace.metering.imports.CustomerColumns.FIRST_NAME;
import static org.tailrace.metering.imports.CustomerColumns.FITTED_ON;
import static org.tailrace.metering.imports.CustomerColumns.LAMPS;
import static org.tailrace.metering.imports.CustomerColumns.LIFELINE;
import static org.tailrace.metering.imports.CustomerColumns.METER;
import static org.tailrace.metering.imports.CustomerColumns.MIDDLE_NAME;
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
import static org.tailrace.metering.imports.CustomerColumns.SURNAME;
import static org.tailrace.metering.imports.CustomerColumns.TARIFF;
import static org.tailrace.metering.imports.CustomerColumns.WALK_ORDER;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.metering.Kwh;
import org.tailrace.calc.metering.Register;
import org.tailrace.calc.rating.Prices;
import org.tailrace.calc.rating.Terms;
import org.tailrace.customers.Category;
import org.tailrace.customers.CustomerDetails;
import org.tailrace.customers.ExistingCustomer;
import org.tailrace.metering.MeterSpec;
import org.tailrace.platform.access.Scheme;
import org.tailrace.platform.tabular.FileColumn;
import org.tailrace.platform.tabular.FileRow;
import org.tailrace.platform.tabular.Spelling;
import org.tailrace.tariffs.TariffVersion;

/** Checks each row of a list of customers by itself, without looking at who is stored. */
final class CustomerLines {
    private static final int MOST_DIGITS = 12;
    private static final int MOST_COUNT = 10_000_000;
    private static final int CATEGORIES_NAMED = 10;

    private final Map<String, TariffVersion> tariffs = new HashMap<>();
    private final String tariffCodes;
    private final Scheme scheme;
    private final LocalDate today;
    private final Set<String> unknownCategories = new TreeSet<>();

    CustomerLines(List<TariffVersion> latest, Scheme scheme, LocalDate today) {
        this.scheme = scheme;
        this.today = today;
        this.tariffCodes = latest.stream().map(TariffVersion::code).collect(Collectors.joining(", "));
        latest.stream()
                .collect(Collectors.groupingBy(tariff -> Spelling.key(tariff.name())))
                .forEach((name, named) -> {
                    if (named.size() == 1 && !name.isEmpty()) {
                        tariffs.put(name, named.get(0));
                    }
                });
        latest.forEach(tariff -> tariffs.put(tariff.code().toLowerCase(Locale.ROOT), tariff));
    }

    /** Some of the categories that were taken as "other". */
    Set<String> unknownCategories() {
        return unknownCategories;
    }

    Optional<CustomerLine> check(FileRow row) {
        text(row, ACCOUNT, 40);
        CustomerDetails details = details(row);
        Integer lamps = whole(row, LAMPS, 0, MOST_COUNT);
        Integer watts = whole(row, RATING_WATTS, 1, MOST_COUNT);
        BigDecimal balance = money(row, OPENING_BALANCE);
        BigDecimal deposit = money(row, DEPOSIT);
        if (deposit.signum() < 0) {
            row.refuse(DEPOSIT, "platform.input.notNegative");
        }
        requirePast(row, CONNECTED_ON);
        requirePast(row, FITTED_ON);
        TariffVersion tariff = tariff(row);
        if (tariff == null) {
            return Optional.empty();
        }
        MeterSpec meter = meter(row, tariff.prices());
        Terms terms = new Terms(tariff.code(), lamps, watts, row.isYes(LIFELINE));
        ExistingCustomer customer =
                new ExistingCustomer(row.text(ACCOUNT), details, terms, row.dateOrNull(CONNECTED_ON), balance, deposit);
        Map<FileColumn, String> given = Facts.of(customer);
        given.keySet().removeIf(column -> !column.equals(NAME) && row.valueOrNull(column) == null);
        Map<FileColumn, String> givenOfMeter = meter == null ? new HashMap<>() : Facts.of(meter);
        givenOfMeter.keySet().removeIf(column -> row.valueOrNull(column) == null);
        return row.isRefused()
                ? Optional.empty()
                : Optional.of(new CustomerLine(row, customer, tariff.prices(), meter, given, givenOfMeter));
    }

    private @Nullable TariffVersion tariff(FileRow row) {
        String written = row.text(TARIFF);
        TariffVersion tariff = tariffs.get(written.toLowerCase(Locale.ROOT));
        tariff = tariff == null ? tariffs.get(Spelling.key(written)) : tariff;
        if (tariff == null) {
            row.refuse(
                    TARIFF, tariffs.isEmpty() ? "sheets.tariff.none" : "sheets.tariff.unknown", written, tariffCodes);
        }
        return tariff;
    }

    private CustomerDetails details(FileRow row) {
        return new CustomerDetails(
                name(row),
                category(row),
                text(row, PHONE, 40),
                text(row, ADDRESS, 200),
                text(row, ROUTE, 100),
                whole(row, WALK_ORDER, 0, MOST_COUNT),
                text(row, NODE, 100),
                phase(row),
                row.isYes(PROTECTED));
    }

    /** Beside a surname, "Name" is the first name; beside a first name, as "Nom" is, the surname; or it is the whole. */
    private static String name(FileRow row) {
        String name = requireNonNullElse(row.textOrNull(NAME), "");
        if (row.textOrNull(FIRST_NAME) != null || row.textOrNull(SURNAME) != null) {
            String words = " " + name.toLowerCase(Locale.ROOT).replace(",", " ") + " ";
            boolean isWhole = Stream.of(row.textOrNull(FIRST_NAME), row.textOrNull(SURNAME))
                    .filter(Objects::nonNull)
                    .anyMatch(part -> words.contains(" " + part.toLowerCase(Locale.ROOT) + " "));
            List<FileColumn> order = row.textOrNull(FIRST_NAME) == null
                    ? List.of(NAME, MIDDLE_NAME, SURNAME)
                    : List.of(FIRST_NAME, MIDDLE_NAME, NAME, SURNAME);
            if (!isWhole || !name.contains(" ")) {
                name = order.stream()
                        .map(row::textOrNull)
                        .filter(Objects::nonNull)
                        .distinct()
                        .collect(Collectors.joining(" "));
            }
        }
        if (name.isEmpty()) {
            row.refuse(NAME, "platform.input.required");
        } else if (name.length() > 200) {
            row.refuse(NAME, "platform.input.length", 0, 200);
        }
        return name;
    }

    private @Nullable Category category(FileRow row) {
        String written = row.textOrNull(CATEGORY);
        if (written == null) {
            return null;
        }
        Optional<Category> known = Keywords.category(written);
        if (known.isEmpty() && unknownCategories.size() < CATEGORIES_NAMED) {
            unknownCategories.add(written);
        }
        return known.orElse(Category.OTHER);
    }

    private static @Nullable String phase(FileRow row) {
        String written = row.textOrNull(PHASE);
        Optional<String> phase = written == null ? Optional.of("") : Keywords.phase(written);
        if (phase.isEmpty()) {
            row.refuse(PHASE, "sheets.phase.unknown", written);
        }
        return phase.filter(known -> !known.isEmpty()).orElse(null);
    }

    private static @Nullable MeterSpec meter(FileRow row, Prices prices) {
        String serial = text(row, METER, 40);
        Integer digits = serial == null ? null : whole(row, DIGITS, 1, MOST_DIGITS);
        List<Register> registers = serial == null ? List.of() : registers(row, prices);
        Map<Register, BigDecimal> initial = new EnumMap<>(Register.class);
        for (Register register : Register.values()) {
            FileColumn column = CustomerColumns.initial(register);
            BigDecimal value = requireNonNullElse(row.decimalOrNull(column), BigDecimal.ZERO);
            if (value.signum() < 0) {
                row.refuse(column, "platform.input.notNegative");
            } else if (digits != null && value.compareTo(BigDecimal.TEN.pow(digits)) >= 0) {
                row.refuse(column, "sheets.meter.tooFewDigits", value, digits);
            } else if (registers.contains(register)) {
                initial.put(register, Kwh.tidy(value));
            } else if (value.signum() > 0 && serial == null) {
                row.refuse(METER, "sheets.meter.missing", value);
            } else if (value.signum() > 0) {
                row.refuse(column, "sheets.meter.initialByRegister", Facts.names(registers));
            }
        }
        if (serial == null) {
            return null;
        }
        BigDecimal multiplier = requireNonNullElse(row.decimalOrNull(MULTIPLIER), BigDecimal.ONE);
        if (multiplier.signum() <= 0) {
            row.refuse(MULTIPLIER, "platform.input.positive");
        }
        return new MeterSpec(serial, digits, Kwh.tidy(multiplier), prices.chargesDemand(), initial);
    }

    /** Those that the row names, or has initial readings for, or else those that its tariff prices. */
    private static List<Register> registers(FileRow row, Prices prices) {
        String written = row.textOrNull(REGISTERS);
        Set<Register> registers = EnumSet.noneOf(Register.class);
        if (written != null) {
            for (String word : written.replaceAll("(?i)\\b(on|off) ", "$1").split("[,;/+& ]+", -1)) {
                Keywords.register(word)
                        .ifPresentOrElse(registers::add, () -> row.refuse(REGISTERS, "sheets.register.unknown", word));
            }
        } else {
            Arrays.stream(Register.values())
                    .filter(register ->
                            register != Register.TOTAL && row.valueOrNull(CustomerColumns.initial(register)) != null)
                    .forEach(registers::add);
        }
        if (registers.isEmpty()) {
            prices.timeOfUse().forEach(price -> registers.add(price.register()));
        } else if (registers.size() > 1 && registers.contains(Register.TOTAL)) {
            row.refuse(REGISTERS, "sheets.register.totalAlone");
        }
        return registers.isEmpty() ? List.of(Register.TOTAL) : List.copyOf(registers);
    }

    private BigDecimal money(FileRow row, FileColumn column) {
        BigDecimal amount = requireNonNullElse(row.decimalOrNull(column), BigDecimal.ZERO);
        if (!scheme.rounding().isExact(amount)) {
            row.refuse(
                    column,
                    "platform.input.moneyDecimals",
                    scheme.currency(),
                    scheme.rounding().decimals());
        }
        return scheme.rounding().money(amount);
    }

    private void requirePast(FileRow row, FileColumn column) {
        LocalDate date = row.dateOrNull(column);
        if (date != null && date.isAfter(today)) {
            row.refuse(column, "sheets.future", date);
        }
    }

    private static @Nullable String text(FileRow row, FileColumn column, int longest) {
        String text = row.textOrNull(column);
        if (text != null && text.length() > longest) {
            row.refuse(column, "platform.input.length", 0, longest);
        }
        return text;
    }

    private static @Nullable Integer whole(FileRow row, FileColumn column, int least, int most) {
        Integer number = row.integerOrNull(column);
        if (number != null && (number < least || number > most)) {
            row.refuse(column, "sheets.range", number, least, most);
            return null;
        }
        return number;
    }
}
