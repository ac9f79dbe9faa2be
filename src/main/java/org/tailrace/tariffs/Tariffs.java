package org.tailrace.tariffs;

import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.tailrace.approvals.Approval;
import org.tailrace.approvals.Approvals;
import org.tailrace.approvals.Proposal;
import org.tailrace.calc.rating.Prices;
import org.tailrace.calc.rating.TariffBook;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.json.Json;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.text.Text;

/** A scheme's tariffs. A version is never changed: a new one follows it, or replaces it from the same date. */
@ApplicationScoped
public class Tariffs {
    private final Sql sql;
    private final Json json;
    private final Requests requests;
    private final Approvals approvals;
    private final Caller caller;

    Tariffs(Sql sql, Json json, Requests requests, Approvals approvals, Caller caller) {
        this.sql = sql;
        this.json = json;
        this.requests = requests;
        this.approvals = approvals;
        this.caller = caller;
    }

    /** Asks for a version to be adopted. */
    @Writes
    public Recorded<Approval> propose(@Valid NewTariff tariff) {
        return requests.once(tariff.id(), tariff, Approval.class, () -> {
            Optional<TariffVersion> latest = find(tariff.code());
            String code = latest.map(TariffVersion::code).orElse(tariff.code());
            String name = requireNonNullElse(
                    tariff.name(), latest.map(TariffVersion::name).orElse(code));
            var proposed = new TariffAdoption.Proposed(
                    code, name, tariff.validFrom(), PriceCheck.prices(tariff, caller.scheme()));
            return approvals.request(new Proposal<>(
                    TariffAdoption.KIND,
                    "tariff:" + code.toUpperCase(Locale.ROOT) + ":" + tariff.validFrom(),
                    Text.of("tariffs.proposal", code, tariff.validFrom()),
                    requireNonNullElse(tariff.reason(), ""),
                    proposed));
        });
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
                        row.number("approval_number")));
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
}
