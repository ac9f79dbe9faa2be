package org.tailrace.maintenance.complaints;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.tailrace.metering.fitting.AccuracyCheck;
import org.tailrace.platform.text.Text;

/**
 * A customer's complaint. It holds no money, so that a technician may see all of it.
 *
 * @param corrected whether a correction of the bills has been charged or asked for
 */
public record Complaint(
        long number,
        String account,
        String name,
        ComplaintKind kind,
        LocalDate date,
        @Nullable String description,
        @Nullable MeterTest test,
        boolean corrected,
        @Nullable LocalDate closedOn,
        @Nullable String outcome,
        String recordedBy) {

    /** The latest test that the complaint led to. The error is above zero when the meter counts too much. */
    public record MeterTest(
            long fitting, String meter, LocalDate date, BigDecimal errorPercent, AccuracyCheck.Accuracy verdict) {}

    public Text title() {
        return Text.of("complaints.one", String.valueOf(number), kind);
    }

    public boolean meterIsOut() {
        return test != null && test.verdict() != AccuracyCheck.Accuracy.ACCURATE;
    }

    public boolean awaitsCorrection() {
        return closedOn == null && meterIsOut() && !corrected;
    }

    public Text state() {
        if (closedOn != null) {
            return Text.of("complaints.state.closed", closedOn);
        }
        return Text.of(awaitsCorrection() ? "complaints.state.correction" : "complaints.state.open");
    }
}
