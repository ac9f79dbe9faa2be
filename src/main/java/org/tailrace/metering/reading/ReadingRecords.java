package org.tailrace.metering.reading;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.tailrace.calc.metering.Advance;
import org.tailrace.calc.metering.Fitting;
import org.tailrace.calc.metering.Reading;
import org.tailrace.calc.metering.ReadingKind;
import org.tailrace.customers.Customers;
import org.tailrace.metering.Readings;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.database.Row;
import org.tailrace.platform.database.Sql;

/** Readings as people see them, withdrawn ones too. The caller has checked who may see the customer. */
@ApplicationScoped
public class ReadingRecords {
    private final Sql sql;
    private final MeterHistories histories;
    private final Customers customers;

    ReadingRecords(Sql sql, MeterHistories histories, Customers customers) {
        this.sql = sql;
        this.histories = histories;
        this.customers = customers;
    }

    /** The latest first. */
    @Reads
    public List<StoredReading> of(Fitting fitting) {
        MeterHistory history = histories.of(fitting);
        String account = customers.byId(fitting.customerId()).account();
        // Standing readings and withdrawn ones each have an index of their own.
        return sql.list("""
                select * from (select * from reading where fitting_id = ? and withdrawn_at is null
                               union all select * from reading where fitting_id = ? and withdrawn_at is not null) readings
                order by read_on desc, array_position(array['FINAL', 'REGULAR', 'INITIAL'], kind), register, id desc""", row -> stored(row, history, account), fitting.id(), fitting.id());
    }

    @Reads
    public StoredReading one(Fitting fitting, long number) {
        MeterHistory history = histories.of(fitting);
        String account = customers.byId(fitting.customerId()).account();
        return sql.one("select * from reading where id = ?", row -> stored(row, history, account), number);
    }

    private static StoredReading stored(Row row, MeterHistory history, String account) {
        Reading reading = Readings.reading(row);
        Instant withdrawnAt = row.instantOrNull("withdrawn_at");
        Optional<Advance> advance = withdrawnAt == null ? history.judge(reading) : Optional.empty();
        return new StoredReading(
                reading.id(),
                history.fitting().serial(),
                account,
                reading.kind(),
                reading.register(),
                reading.date(),
                reading.value(),
                reading.demandKw(),
                reading.kind() == ReadingKind.INITIAL
                        ? history.cutOffs().calendar().periodOf(reading.date())
                        : history.cutOffs().monthOf(reading.date()),
                advance.map(Advance::kwh).orElse(null),
                advance.map(Advance::verdict).orElse(null),
                row.text("recorded_by"),
                row.instant("recorded_at"),
                withdrawnAt == null
                        ? null
                        : new StoredReading.Withdrawal(
                                row.text("withdrawn_by"), withdrawnAt, row.text("withdrawn_reason")));
    }
}
