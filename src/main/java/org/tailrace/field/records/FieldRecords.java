package org.tailrace.field.records;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.tailrace.calc.calendar.Period;
import org.tailrace.customers.Customer;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.attachments.Attachment;
import org.tailrace.platform.attachments.Attachments;
import org.tailrace.platform.requests.Cursor;
import org.tailrace.platform.requests.Slice;
import org.tailrace.platform.text.Refusal;

/** What phones have sent. A collector sees only their own, and a technician the plant's, which show no money. */
@ApplicationScoped
public class FieldRecords {
    private static final String VISIBLE = "(? or (? and kind in ('CHECKLIST', 'FAULT')) or (? and person = ?)) and ";

    private final RecordBook book;
    private final Attachments attachments;
    private final Caller caller;

    FieldRecords(RecordBook book, Attachments attachments, Caller caller) {
        this.book = book;
        this.attachments = attachments;
        this.caller = caller;
    }

    @Reads({CLERK, COLLECTOR, TECHNICIAN, ACCOUNTANT})
    public FieldRecord get(long number) {
        return visible("r.number = ?", number).stream()
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("field.record.unknown", String.valueOf(number)));
    }

    /** Oldest first. */
    @Reads({CLERK, COLLECTOR, TECHNICIAN, ACCOUNTANT})
    public List<FieldRecord> held() {
        return visible("state = 'HELD' order by r.number");
    }

    /** Newest first. */
    @Reads({CLERK, COLLECTOR, TECHNICIAN, ACCOUNTANT})
    public List<FieldRecord> receivedIn(Period period) {
        return visible(
                "received_at >= ? and received_at < ? order by r.number desc",
                period.first().atStartOfDay(caller.timeZone()).toInstant(),
                period.last().plusDays(1).atStartOfDay(caller.timeZone()).toInstant());
    }

    /** Newest first. */
    @Reads({CLERK, COLLECTOR, TECHNICIAN, ACCOUNTANT})
    public List<FieldRecord> latest(Customer customer, int most) {
        return visible("account = ? order by r.number desc limit ?", customer.account(), most);
    }

    /** How many households' meters have been reported as not read. */
    @Reads(CLERK)
    public long unreadSince(Instant since) {
        return book.unreadSince(since);
    }

    /** In the order received. */
    @Reads({CLERK, COLLECTOR, TECHNICIAN, ACCOUNTANT})
    public Slice<FieldRecord> list(boolean onlyHeld, Cursor cursor) {
        return cursor.slice(
                visible(
                        "(not ? or state = 'HELD') and r.number > ? order by r.number limit ?",
                        onlyHeld,
                        cursor.afterNumber(0),
                        cursor.fetch()),
                FieldRecord::number);
    }

    /** What the phone sent, value by value: for a record that this version cannot put into words. */
    @Reads({CLERK, COLLECTOR, TECHNICIAN, ACCOUNTANT})
    public JsonNode asSent(long number) {
        return book.kept(get(number).number()).content();
    }

    @Reads({CLERK, COLLECTOR, TECHNICIAN, ACCOUNTANT})
    public List<Attachment> photos(long number) {
        return attachments.of(FieldRecord.subject(get(number).number()));
    }

    @Reads({CLERK, COLLECTOR, TECHNICIAN, ACCOUNTANT})
    public Response photo(long number, long photo) {
        return attachments.serve(FieldRecord.subject(get(number).number()), photo);
    }

    private List<FieldRecord> visible(String condition, Object... values) {
        Stream<Object> whose = Stream.of(
                caller.mayRead(CLERK, ACCOUNTANT),
                caller.has(TECHNICIAN),
                caller.has(COLLECTOR),
                caller.actor().person());
        return book.where(
                VISIBLE + condition, Stream.concat(whose, Arrays.stream(values)).toArray());
    }
}
