package org.tailrace.field.records;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tailrace.field.phones.Phone;
import org.tailrace.field.phones.Phones;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;

/** Provisional receipts that a phone has issued and the office has never seen. */
@ApplicationScoped
public class ReceiptGaps {
    /** Receipts {@code first} to {@code last} of a phone's series. */
    public record ReceiptGap(long phone, int first, int last) {
        public Text numbers() {
            return first == last
                    ? Text.of("field.gap.one", Phone.receiptNumber(phone, first))
                    : Text.of("field.gap.several", Phone.receiptNumber(phone, first), Phone.receiptNumber(phone, last));
        }
    }

    /** Why the gap that starts at {@code first} will never be filled. */
    public record GapExplanation(
            @Nullable UUID id,
            @NotNull Integer first,
            @NotBlank @Size(max = 300) String reason) {}

    public record ExplainedGap(ReceiptGap gap, String reason, String by, Instant at) {}

    private final Phones phones;
    private final Requests requests;
    private final AuditTrail audit;
    private final Sql sql;
    private final Caller caller;

    ReceiptGaps(Phones phones, Requests requests, AuditTrail audit, Sql sql, Caller caller) {
        this.phones = phones;
        this.requests = requests;
        this.audit = audit;
        this.sql = sql;
        this.caller = caller;
    }

    /** Those not yet explained, lowest first. */
    @Reads({CLERK, COLLECTOR, TECHNICIAN, ACCOUNTANT})
    public List<ReceiptGap> of(Phone phone) {
        return sql.list(
                """
                with known (first_serial, last_serial) as (
                    select serial, serial from field_record where phone = ? and serial is not null
                    union all select first_serial, last_serial from explained_gap where phone = ?
                    union all select ?::int + 1, null)
                select reached + 1 as first_missing, first_serial - 1 as last_missing from (
                    select first_serial, coalesce(max(last_serial) over (
                        order by first_serial rows between unbounded preceding and 1 preceding), 0) as reached
                    from known) steps
                where first_serial > reached + 1 order by 1""",
                row -> new ReceiptGap(phone.number(), row.integer("first_missing"), row.integer("last_missing")),
                phone.number(),
                phone.number(),
                phone.lastReceipt());
    }

    @Reads({CLERK, COLLECTOR, TECHNICIAN, ACCOUNTANT})
    public List<ExplainedGap> explained(Phone phone) {
        return sql.list(
                "select * from explained_gap where phone = ? order by first_serial",
                row -> new ExplainedGap(
                        new ReceiptGap(phone.number(), row.integer("first_serial"), row.integer("last_serial")),
                        row.text("reason"),
                        row.text("explained_by"),
                        row.instant("explained_at")),
                phone.number());
    }

    boolean isExplained(Phone phone, int serial) {
        return sql.exists(
                "select from explained_gap where phone = ? and ? between first_serial and last_serial",
                phone.number(),
                serial);
    }

    /** Where two people are needed, nobody explains away their own phone's. */
    @Writes(ACCOUNTANT)
    public Recorded<ExplainedGap> explain(long number, @Valid GapExplanation explanation) {
        return requests.once(explanation.id(), List.of(number, explanation), ExplainedGap.class, () -> {
            Phone phone = phones.get(number);
            if (caller.scheme().fourEyes()
                    && phone.person().equals(caller.actor().person())) {
                throw Refusal.forbidden("field.gap.own");
            }
            ReceiptGap gap = of(phone).stream()
                    .filter(each -> each.first() == explanation.first())
                    .findFirst()
                    .orElseThrow(
                            () -> Refusal.conflict("field.gap.none", Phone.receiptNumber(number, explanation.first())));
            sql.execute(
                    "insert into explained_gap (phone, first_serial, last_serial, reason, explained_at, explained_by) values (?, ?, ?, ?, ?, ?)",
                    number,
                    gap.first(),
                    gap.last(),
                    explanation.reason(),
                    caller.now(),
                    caller.name());
            audit.record(Phone.subject(number), "field.audit.gap", gap.numbers(), explanation.reason());
            return new ExplainedGap(gap, explanation.reason(), caller.name(), caller.now());
        });
    }
}
