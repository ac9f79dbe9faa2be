package org.tailrace.collections.chasing;

import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.validation.Valid;
import java.time.LocalDate;
import java.util.List;
import java.util.function.LongFunction;
import org.tailrace.collections.arrears.Arrears;
import org.tailrace.collections.arrears.ChasingRules;
import org.tailrace.collections.arrears.ChasingSettings;
import org.tailrace.collections.arrears.Owing;
import org.tailrace.collections.chasing.LetterRecord.LetterEnd;
import org.tailrace.collections.plans.PlanAgreed;
import org.tailrace.customers.Customer;
import org.tailrace.customers.Customers;
import org.tailrace.customers.Disconnected;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.json.Json;
import org.tailrace.platform.pdf.Letterhead;
import org.tailrace.platform.requests.Reason;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.text.Imprint;
import org.tailrace.platform.text.Refusal;

/** Issues reminders and notices, and keeps them. */
@ApplicationScoped
public class ChaseLetters {
    private static final int MOST_DAYS_TO_SERVE = 30;

    private final Sql sql;
    private final Json json;
    private final Chasing chasing;
    private final Customers customers;
    private final Arrears arrears;
    private final ChasingSettings settings;
    private final Requests requests;
    private final AuditTrail audit;
    private final Event<LetterIssued> issued;
    private final Caller caller;

    ChaseLetters(
            Sql sql,
            Json json,
            Chasing chasing,
            Customers customers,
            Arrears arrears,
            ChasingSettings settings,
            Requests requests,
            AuditTrail audit,
            Event<LetterIssued> issued,
            Caller caller) {
        this.sql = sql;
        this.json = json;
        this.chasing = chasing;
        this.customers = customers;
        this.arrears = arrears;
        this.settings = settings;
        this.requests = requests;
        this.audit = audit;
        this.issued = issued;
        this.caller = caller;
    }

    @Writes(CLERK)
    public Recorded<LetterBatch> issue(@Valid NewLetters wanted) {
        return requests.once(wanted.id(), wanted, LetterBatch.class, () -> {
            if (!wanted.step().isLetter()) {
                throw Refusal.invalid("platform.input.oneOf", "reminder, notice")
                        .at("step");
            }
            LocalDate today = caller.today();
            LocalDate servedOn = requireNonNullElse(wanted.servedOn(), today);
            LocalDate latest = today.plusDays(MOST_DAYS_TO_SERVE);
            if (servedOn.isBefore(today) || servedOn.isAfter(latest)) {
                throw Refusal.invalid("collections.dateBetween", today, latest).at("servedOn");
            }
            List<String> accounts = chasing.due(wanted.step(), wanted.route()).stream()
                    .map(StepDue::account)
                    .filter(wanted::includes)
                    .toList();
            if (accounts.isEmpty()) {
                throw Refusal.conflict("collections.letters.noneDue");
            }
            ChasingRules rules = settings.get();
            LocalDate payBy =
                    servedOn.plusDays(wanted.step() == ChaseStep.REMINDER ? rules.reminderDays() : rules.noticeDays());
            LetterBatch batch =
                    new LetterBatch(sql.next("chase_letter", "batch"), wanted.step(), today, payBy, accounts.size());
            write(
                    batch,
                    servedOn,
                    customers.withAccounts(accounts).stream()
                            .sorted(Customer.WALKING_ORDER)
                            .toList());
            return batch;
        });
    }

    /** For a letter that never reached the customer: its time does not run, and the step is due again. */
    @Writes(CLERK)
    public LetterRecord withdraw(long number, @Valid Reason reason) {
        LetterRecord letter = get(number);
        if (letter.ended() == null) {
            Customer customer = customers.get(letter.printed().account());
            // A notice that followed an undelivered reminder falls with it.
            sql.execute(
                    "update chase_letter set ended = ? where customer_id = ? and number >= ? and ended is null",
                    LetterEnd.WITHDRAWN,
                    customer.id(),
                    number);
            audit.record(
                    customer.subject(),
                    "collections.audit.withdrawn",
                    letter.printed().step(),
                    letter.printed().servedOn(),
                    reason.reason());
        }
        return get(number);
    }

    @Reads({CLERK, ACCOUNTANT})
    public LetterRecord get(long number) {
        return where("number = ?", number).stream()
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("collections.letters.unknown"));
    }

    /** Newest first. */
    @Reads({CLERK, ACCOUNTANT})
    public List<LetterRecord> of(Customer customer) {
        return where("customer_id = ? order by number desc", customer.id());
    }

    /** In walking order. */
    @Reads({CLERK, ACCOUNTANT})
    public List<LetterRecord> inBatch(long batch) {
        List<LetterRecord> letters = where("batch = ? order by number", batch);
        if (letters.isEmpty()) {
            throw Refusal.notFound("collections.letters.unknown");
        }
        return letters;
    }

    /** Newest first. */
    @Reads({CLERK, ACCOUNTANT})
    public List<LetterBatch> batches() {
        return sql.list(
                "select batch, step, issued_on, pay_by, count(*) from chase_letter group by 1, 2, 3, 4 order by batch desc",
                row -> new LetterBatch(
                        row.number("batch"),
                        row.choice("step", ChaseStep.class),
                        row.date("issued_on"),
                        row.date("pay_by"),
                        row.integer("count")));
    }

    /** Whoever breaks a plan is given a new notice before being cut off. */
    void endNotices(@Observes PlanAgreed plan) {
        sql.execute(
                "update chase_letter set ended = ? where customer_id = ? and step = ? and ended is null",
                LetterEnd.PLAN_AGREED,
                plan.customerId(),
                ChaseStep.NOTICE);
    }

    /** One notice allows one disconnection. */
    void endLetters(@Observes Disconnected cut) {
        sql.execute(
                "update chase_letter set ended = ? where customer_id = ? and ended is null",
                LetterEnd.DISCONNECTED,
                cut.customerId());
    }

    private void write(LetterBatch batch, LocalDate servedOn, List<Customer> addressees) {
        LongFunction<Owing> owings = arrears.ofAll();
        long number = sql.next("chase_letter", "number");
        for (Customer customer : addressees) {
            Owing owing = owings.apply(customer.id());
            ChaseLetter letter = new ChaseLetter(
                    number++,
                    batch.batch(),
                    batch.step(),
                    Letterhead.of(caller.scheme()),
                    customer.account(),
                    customer.name(),
                    customer.route(),
                    customer.address(),
                    servedOn,
                    batch.payBy(),
                    caller.rounding().cash(owing.overdue()),
                    caller.scheme().currency(),
                    owing.overdueSince().orElseThrow(),
                    Imprint.now(caller.scheme(), customer.language()));
            sql.execute(
                    """
                    insert into chase_letter (number, batch, customer_id, step, issued_on, pay_by, through_entry, printed)
                    values (?, ?, ?, ?, ?, ?, ?, ?::json)""",
                    letter.number(),
                    batch.batch(),
                    customer.id(),
                    batch.step(),
                    batch.issuedOn(),
                    batch.payBy(),
                    owing.throughEntry(),
                    json.write(letter));
            audit.record(customer.subject(), "collections.audit.letter", batch.step(), letter.amount(), batch.payBy());
            issued.fire(new LetterIssued(customer, letter));
        }
    }

    private List<LetterRecord> where(String condition, long key) {
        return sql.list(
                "select printed, ended from chase_letter where " + condition,
                row -> new LetterRecord(
                        json.read(row.text("printed"), ChaseLetter.class),
                        row.textOrNull("ended") == null ? null : row.choice("ended", LetterEnd.class)),
                key);
    }
}
