package org.tailrace.tariffs;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import org.tailrace.approvals.Approval;
import org.tailrace.approvals.Approvals;
import org.tailrace.calc.rating.TariffBook;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Refusal;

/** The versions of tariffs as people ask about them: in force, coming, past, or waiting for approval. */
@ApplicationScoped
public class TariffHistory {
    private final Tariffs tariffs;
    private final Approvals approvals;
    private final Messages messages;
    private final Caller caller;

    TariffHistory(Tariffs tariffs, Approvals approvals, Messages messages, Caller caller) {
        this.tariffs = tariffs;
        this.approvals = approvals;
        this.messages = messages;
        this.caller = caller;
    }

    /** By code, then the latest first. */
    @Reads({CLERK, ACCOUNTANT})
    public List<DatedTariff> all() {
        TariffBook book = tariffs.book();
        return tariffs.versions().stream()
                .sorted(Comparator.comparing(TariffVersion::code, String.CASE_INSENSITIVE_ORDER)
                        .thenComparing(TariffVersion::validFrom, Comparator.reverseOrder())
                        .thenComparing(TariffVersion::id, Comparator.reverseOrder()))
                .map(version -> dated(version, book))
                .toList();
    }

    /** The latest first. The code's case does not matter. */
    @Reads({CLERK, ACCOUNTANT})
    public List<DatedTariff> of(String code) {
        List<DatedTariff> versions = all().stream()
                .filter(version -> version.code().equalsIgnoreCase(code))
                .toList();
        if (versions.isEmpty()) {
            throw Refusal.notFound("tariffs.unknown", code);
        }
        return versions;
    }

    @Reads({CLERK, ACCOUNTANT})
    public List<Approval> waiting() {
        return approvals.waiting().stream()
                .filter(request -> request.kind().equals(TariffAdoption.KIND))
                .toList();
    }

    @Reads({CLERK, ACCOUNTANT})
    public List<Approval> waitingFor(String code) {
        return waiting().stream()
                .filter(request -> request.subject().startsWith(Tariffs.subjectOf(code)))
                .toList();
    }

    private DatedTariff dated(TariffVersion version, TariffBook book) {
        LocalDate until = book.nextChange(version.code(), version.validFrom())
                .map(next -> next.minusDays(1))
                .orElse(null);
        DatedTariff.State state = DatedTariff.State.IN_FORCE;
        if (book.on(version.code(), version.validFrom()).orElseThrow().id() != version.id()) {
            state = DatedTariff.State.REPLACED;
        } else if (version.validFrom().isAfter(caller.today())) {
            state = DatedTariff.State.COMING;
        } else if (until != null && until.isBefore(caller.today())) {
            state = DatedTariff.State.PAST;
        }
        return new DatedTariff(
                version.code(),
                version.name(),
                version.validFrom(),
                until,
                state,
                version.prices(),
                PriceWords.lines(version.prices(), caller.rounding()).stream()
                        .map(messages::get)
                        .toList(),
                version.approval(),
                version.study());
    }
}
