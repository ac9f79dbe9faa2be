package org.tailrace.metering.imports;

import static java.util.Objects.requireNonNull;
import static org.tailrace.platform.tabular.FileColumn.Type.IDENTIFIER;
import static org.tailrace.platform.tabular.FileColumn.Type.NUMBER;
import static org.tailrace.platform.tabular.FileColumn.Type.TEXT;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.metering.Fitting;
import org.tailrace.calc.metering.Kwh;
import org.tailrace.calc.metering.ReadingKind;
import org.tailrace.calc.metering.Register;
import org.tailrace.metering.MeterSpec;
import org.tailrace.metering.TakenReading;
import org.tailrace.platform.tabular.FileColumn;
import org.tailrace.platform.tabular.FileRow;
import org.tailrace.platform.text.Text;

/**
 * A checked row of a file of readings.
 *
 * @param fitting the meter's stay to which its date belongs
 */
record ReadingLine(FileRow row, Fitting fitting, TakenReading reading) {
    static final FileColumn METER = FileColumn.of(
                    "meter", "sheets.column.meter", IDENTIFIER, CustomerColumns.METER_WORDINGS)
            .expected();
    static final FileColumn DATE = FileColumn.of(
                    "date",
                    "sheets.column.date",
                    FileColumn.Type.DATE,
                    "reading date, date read, date of reading, read on, read date, current reading date, date de releve,"
                            + " fecha de lectura, fecha, data, tanggal, tarehe, date time, timestamp")
            .expected();
    static final FileColumn READING = FileColumn.of(
                    "reading",
                    "sheets.column.reading",
                    NUMBER,
                    "current reading, present reading, new reading, this reading, closing reading, meter reading,"
                            + " current meter reading, reading kwh, kwh reading, nouvel index, index, releve, lectura actual,"
                            + " lectura, leitura, stand akhir, stand meter, current, present")
            .expected();
    static final FileColumn DEMAND = FileColumn.of(
            "demand_kw",
            "sheets.column.demand",
            NUMBER,
            "demand, maximum demand, maximum demand kw, max demand, max demand kw, peak demand, md, peak kw, kw");
    static final FileColumn REGISTER =
            FileColumn.of("register", "sheets.column.register", TEXT, "meter register, time of use, tou, time band");
    static final List<FileColumn> COLUMNS = List.of(METER, DATE, READING, DEMAND, REGISTER);

    /** What only one reading in use may have. */
    record Slot(long fittingId, Register register, LocalDate date) {}

    static boolean isUnread(FileRow row) {
        return row.valueOrNull(READING) == null && row.valueOrNull(DEMAND) == null;
    }

    /** @param fittings each meter's stays, oldest first, by {@link MeterSpec#key} */
    static Optional<ReadingLine> check(FileRow row, Map<String, List<Fitting>> fittings, LocalDate today) {
        for (FileColumn column : List.of(METER, DATE, READING)) {
            if (row.valueOrNull(column) == null) {
                row.refuse(column, "platform.input.required");
            }
        }
        if (row.isRefused()) {
            return Optional.empty();
        }
        BigDecimal value = row.decimal(READING);
        BigDecimal demand = row.decimalOrNull(DEMAND);
        LocalDate date = row.date(DATE);
        if (value.signum() < 0) {
            row.refuse(READING, "sheets.reading.negative", value);
        }
        if (demand != null && demand.signum() < 0) {
            row.refuse(DEMAND, "platform.input.notNegative");
        }
        if (date.isAfter(today)) {
            row.refuse(DATE, "sheets.future", date);
        }
        Fitting fitting = fitting(row, fittings.getOrDefault(MeterSpec.key(row.text(METER)), List.of()));
        Register register = fitting == null ? null : register(row, fitting);
        if (fitting == null || register == null || row.isRefused()) {
            return Optional.empty();
        }
        return Optional.of(new ReadingLine(
                row,
                fitting,
                new TakenReading(
                        fitting.id(),
                        register,
                        ReadingKind.REGULAR,
                        date,
                        Kwh.tidy(value),
                        demand == null ? null : Kwh.tidy(demand))));
    }

    /** The first stay that had not ended, so that a reading stays where it was stored when the meter later moves. */
    private static @Nullable Fitting fitting(FileRow row, List<Fitting> stays) {
        for (Fitting stay : stays) {
            if (!stay.wasRemovedBy(row.date(DATE).minusDays(1))) {
                return stay;
            }
        }
        if (stays.isEmpty()) {
            row.refuse(METER, "sheets.meter.unknown", row.text(METER));
        } else {
            LocalDate removedOn = stays.get(stays.size() - 1).removedOn();
            row.refuse(DATE, "sheets.meter.removed", row.text(METER), removedOn, row.date(DATE));
        }
        return null;
    }

    private static @Nullable Register register(FileRow row, Fitting fitting) {
        String written = row.textOrNull(REGISTER);
        Optional<Register> register = written == null
                ? fitting.registers().stream()
                        .findFirst()
                        .filter(only -> fitting.registers().size() == 1)
                : Keywords.register(written).filter(fitting.registers()::contains);
        if (register.isEmpty()) {
            row.refuse(REGISTER, "sheets.register.notOfMeter", fitting.serial(), Facts.names(fitting.registers()));
        }
        return register.orElse(null);
    }

    Slot slot() {
        return new Slot(reading.fittingId(), reading.register(), reading.date());
    }

    /** A row that leaves the demand out says nothing against it. */
    boolean agreesWith(BigDecimal value, @Nullable BigDecimal demandKw) {
        BigDecimal demand = reading.demandKw();
        return reading.value().compareTo(value) == 0
                && (demand == null || (demandKw != null && demand.compareTo(demandKw) == 0));
    }

    /** Refuses the row at the cell that differs. The message gets the row's value, the other, the meter, the date and the detail. */
    void contradict(BigDecimal value, @Nullable BigDecimal demandKw, String key, Object detail) {
        boolean inValue = reading.value().compareTo(value) != 0;
        row.refuse(
                inValue ? READING : DEMAND,
                key,
                Facts.text(inValue ? reading.value() : requireNonNull(reading.demandKw())),
                inValue ? Facts.text(value) : demandKw == null ? Text.of("sheets.nothing") : Facts.text(demandKw),
                fitting.serial(),
                reading.date(),
                detail);
    }
}
