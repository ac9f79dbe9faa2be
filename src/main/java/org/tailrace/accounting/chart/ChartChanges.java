package org.tailrace.accounting.chart;

import static org.tailrace.platform.access.Role.ACCOUNTANT;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tailrace.ledger.AccountType;
import org.tailrace.ledger.Balances;
import org.tailrace.ledger.ChartOfAccounts;
import org.tailrace.ledger.LedgerAccount;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.text.Refusal;

/** Extends the ready chart of accounts. */
@ApplicationScoped
public class ChartChanges {
    /** The others are kept by features, which would not know of an account under theirs. */
    static final List<StandardAccount> EXTENSIBLE = List.of(
            StandardAccount.SALARIES,
            StandardAccount.ADMINISTRATION,
            StandardAccount.MAINTENANCE,
            StandardAccount.OTHER_EXPENSES,
            StandardAccount.OTHER_INCOME,
            StandardAccount.CASH_BOX,
            StandardAccount.BANK,
            StandardAccount.MOBILE_MONEY,
            StandardAccount.OTHER_ASSETS,
            StandardAccount.OTHER_LIABILITIES);

    /** {@code under} is a standard account's code. */
    public record NewLedgerAccount(
            @Nullable UUID id,
            @NotBlank @Size(max = 60) String name,
            @NotBlank String under) {}

    public record LedgerAccountChange(
            @NotBlank @Size(max = 60) String name, boolean retired) {}

    private final ChartOfAccounts chart;
    private final Balances balances;
    private final Requests requests;
    private final AuditTrail audit;

    ChartChanges(ChartOfAccounts chart, Balances balances, Requests requests, AuditTrail audit) {
        this.chart = chart;
        this.balances = balances;
        this.requests = requests;
        this.audit = audit;
    }

    @Writes(ACCOUNTANT)
    public Recorded<LedgerAccount> add(@Valid NewLedgerAccount wanted) {
        return requests.once(wanted.id(), wanted, LedgerAccount.class, () -> {
            StandardAccount under = EXTENSIBLE.stream()
                    .filter(standard -> standard.code().equals(wanted.under()))
                    .findFirst()
                    .orElseThrow(() -> Refusal.invalid(
                                    "platform.input.oneOf",
                                    EXTENSIBLE.stream()
                                            .map(StandardAccount::code)
                                            .collect(Collectors.joining(", ")))
                            .at("under"));
            LedgerAccount added = chart.add(under, freeName(wanted.name(), ""));
            audit.record("ledger-account:" + added.code(), "accounting.audit.accountAdded", added.code(), added.name());
            return added;
        });
    }

    @Writes(ACCOUNTANT)
    public LedgerAccount change(String code, @Valid LedgerAccountChange wanted) {
        LedgerAccount before = chart.get(code);
        if (before.holder() != null) {
            throw Refusal.conflict("accounting.chart.personal");
        }
        if (wanted.retired() && !before.retired()) {
            requireRetirable(before);
        }
        LedgerAccount after = chart.change(code, freeName(wanted.name(), code), wanted.retired());
        if (!after.equals(before)) {
            audit.record(
                    "ledger-account:" + code,
                    "accounting.audit.accountChanged",
                    before.name(),
                    after.name(),
                    !after.retired());
        }
        return after;
    }

    private void requireRetirable(LedgerAccount account) {
        if (account.isStandard()) {
            throw Refusal.conflict("accounting.chart.standard").at("retired");
        }
        BigDecimal balance = balances.of(account.code());
        if (balance.signum() != 0 && (account.type() == AccountType.ASSET || account.type() == AccountType.LIABILITY)) {
            throw Refusal.conflict("accounting.chart.notEmpty", balance.abs()).at("retired");
        }
    }

    private String freeName(String typed, String ownCode) {
        String name = typed.strip().replaceAll("\\s+", " ");
        if (chart.all().stream()
                .anyMatch(other ->
                        other.name().equalsIgnoreCase(name) && !other.code().equals(ownCode))) {
            throw Refusal.conflict("accounting.chart.nameTaken", name).at("name");
        }
        return name;
    }
}
