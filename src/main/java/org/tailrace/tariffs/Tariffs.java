package org.tailrace.tariffs;

import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.tailrace.approvals.Approval;
import org.tailrace.approvals.Approvals;
import org.tailrace.approvals.Proposal;
import org.tailrace.calc.billing.Outcome;
import org.tailrace.calc.rating.Prices;
import org.tailrace.calc.rating.TariffBook;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.json.Json;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;

/** A scheme's tariffs. A version is never changed: a new one follows it, or replaces it from the same date. */
@ApplicationScoped
public class Tariffs {
    private final Sql sql;
    private final Json json;
    private final Requests requests;
    private final Approvals approvals;
    private final TariffAdoption adoption;
    private final Messages messages;
    private final Caller caller;

    Tariffs(
            Sql sql,
            Json json,
            Requests requests,
            Approvals approvals,
            TariffAdoption adoption,
            Messages messages,
            Caller caller) {
        this.adoption = adoption;
        this.sql = sql;
        this.json = json;
        this.requests = requests;
        this.approvals = approvals;
        this.messages = messages;
        this.caller = caller;
    }

    /** Asks for a version to be adopted. One that is already adopted or waiting is not asked for again. */
    @Writes
    public Recorded<Approval> propose(@Valid NewTariff tariff) {
        if (tariff.id() != null) {
            return requests.once(
                    tariff.id(), tariff, Approval.class, () -> ask(tariff).result());
        }
        return ask(tariff);
    }

    /** As {@link #propose}, but refuses a code in use, so that nobody changes a tariff while meaning to add one. */
    @Writes
    public Recorded<Approval> introduce(@Valid NewTariff tariff) {
        return requests.once(tariff.id(), tariff, Approval.class, () -> {
            if (find(tariff.code()).isPresent()) {
                throw Refusal.conflict("tariffs.taken", tariff.code()).at("code");
            }
            return ask(tariff).result();
        });
    }

    /** Puts a version in force under the approval that adopted a study, so that nobody is asked twice. */
    @Writes
    public void adoptFromStudy(String code, LocalDate validFrom, Prices prices, Approval approval, long study) {
        adoption.store(
                new TariffAdoption.Proposed(
                        code, find(code).map(TariffVersion::name).orElse(code), validFrom, prices),
                approval,
                study);
    }

    /** The numbers of the studies from which a bill's prices came. */
    @Reads({CLERK, ACCOUNTANT})
    public List<Long> studiesBehind(List<Outcome.Span> spans) {
        return versions().stream()
                .filter(version -> spans.stream().anyMatch(span -> span.tariffVersion() == version.id()))
                .flatMap(version -> Stream.ofNullable(version.study()))
                .distinct()
                .toList();
    }

    /** In the order of their adoption. */
    @Reads({CLERK, ACCOUNTANT})
    public List<TariffVersion> versions() {
        return sql.list(
                "select * from tariff_version order by id",
                row -> new TariffVersion(
                        row.number("id"),
                        row.text("code"),
                        row.text("name"),
                        row.date("valid_from"),
                        json.read(row.text("prices"), Prices.class),
                        row.number("approval_number"),
                        row.numberOrNull("study_number")));
    }

    /** The version with the latest date. The code's case does not matter. */
    @Reads({CLERK, ACCOUNTANT})
    public Optional<TariffVersion> find(String code) {
        return versions().stream()
                .filter(version -> version.code().equalsIgnoreCase(code))
                .max(Comparator.comparing(TariffVersion::validFrom).thenComparing(TariffVersion::id));
    }

    /** The latest version of each tariff, by code. */
    @Reads({CLERK, ACCOUNTANT})
    public List<TariffVersion> latest() {
        return versions().stream()
                .map(TariffVersion::code)
                .distinct()
                .sorted()
                .flatMap(code -> find(code).stream())
                .toList();
    }

    @Reads({CLERK, ACCOUNTANT})
    public TariffBook book() {
        return new TariffBook(versions().stream()
                .map(version ->
                        new TariffBook.Version(version.id(), version.code(), version.validFrom(), version.prices()))
                .toList());
    }

    /** How the subject of each request for this tariff begins. */
    static String subjectOf(String code) {
        return "tariff:" + code.toUpperCase(Locale.ROOT) + ":";
    }

    private Recorded<Approval> ask(NewTariff tariff) {
        Optional<TariffVersion> latest = find(tariff.code());
        String code = latest.map(TariffVersion::code).orElse(tariff.code());
        Optional<String> givenName = Optional.ofNullable(tariff.name()).filter(name -> !name.isBlank());
        String name = givenName.or(() -> latest.map(TariffVersion::name)).orElse(code);
        Prices prices = PriceCheck.prices(tariff, caller.scheme());
        String subject = subjectOf(code) + tariff.validFrom();
        Text summary = Text.of(
                "tariffs.proposal",
                name.equals(code) ? Text.of("tariffs.one", code) : Text.of("tariffs.oneNamed", code, name),
                tariff.validFrom(),
                caller.scheme().currency(),
                PriceWords.paragraph(prices, caller.rounding()));

        Optional<Approval> same = versions().stream()
                .filter(version ->
                        version.code().equals(code) && version.validFrom().equals(tariff.validFrom()))
                .reduce((replaced, later) -> later)
                .filter(version -> givenName.map(version.name()::equals).orElse(true)
                        && json.canonical(version.prices()).equals(json.canonical(prices)))
                .map(version -> approvals.get(version.approval()))
                .or(() -> approvals
                        .waitingFor(TariffAdoption.KIND, subject)
                        .filter(waiting -> waiting.summary().equals(messages.get(summary))));
        if (same.isPresent()) {
            return new Recorded<>(same.get(), true);
        }
        var proposed = new TariffAdoption.Proposed(code, name, tariff.validFrom(), prices);
        return new Recorded<>(
                approvals.request(new Proposal<>(
                        TariffAdoption.KIND, subject, summary, requireNonNullElse(tariff.reason(), ""), proposed)),
                false);
    }
}
