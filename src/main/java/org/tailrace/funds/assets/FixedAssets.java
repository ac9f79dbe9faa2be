package org.tailrace.funds.assets;

import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.ACCOUNTANT;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.validation.Valid;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.tailrace.calc.calendar.SchemeCalendar;
import org.tailrace.calc.finance.StraightLine;
import org.tailrace.funds.FundAccounts;
import org.tailrace.funds.FundBook;
import org.tailrace.funds.FundEvent;
import org.tailrace.funds.FundMovement;
import org.tailrace.funds.FundSource;
import org.tailrace.funds.NewMovement;
import org.tailrace.funds.UndoWanted;
import org.tailrace.ledger.Posting;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Row;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;

/** The register of plant, lines, buildings and tools. */
@ApplicationScoped
public class FixedAssets {
    private final FundBook book;
    private final FundAccounts accounts;
    private final Requests requests;
    private final AuditTrail audit;
    private final Sql sql;
    private final Caller caller;

    FixedAssets(FundBook book, FundAccounts accounts, Requests requests, AuditTrail audit, Sql sql, Caller caller) {
        this.book = book;
        this.accounts = accounts;
        this.requests = requests;
        this.audit = audit;
        this.sql = sql;
        this.caller = caller;
    }

    @Writes(ACCOUNTANT)
    public Recorded<FixedAsset> add(@Valid NewAsset asset) {
        return requests.once(asset.id(), asset, FixedAsset.class, () -> {
            BigDecimal cost = caller.scheme().money("cost", asset.cost());
            LocalDate date = requireNonNullElse(asset.date(), caller.today());
            caller.requirePast("date", date);
            BigDecimal residual = checkedResidual(asset.details(), cost);
            BigDecimal before = depreciatedBefore(asset, date, cost.subtract(residual));
            long number = sql.next("fixed_asset", "number");
            sql.execute(
                    """
                    insert into fixed_asset (number, name, tag, acquired_on, cost, residual, life_years, depreciates, depreciated_before)
                    values (?, ?, ?, ?, ?, ?, ?, ?, ?)""",
                    number,
                    asset.name().strip(),
                    asset.tag(),
                    date,
                    cost,
                    residual,
                    asset.lifeYears(),
                    asset.depreciates(),
                    before);
            book.post(acquisition(asset, cost, before).about(number).described(null, asset.name()));
            return get(number);
        });
    }

    @Writes(ACCOUNTANT)
    public FixedAsset change(long number, @Valid AssetDetails details) {
        FixedAsset asset = inUse(number);
        BigDecimal residual = checkedResidual(details, asset.cost());
        sql.execute(
                "update fixed_asset set name = ?, tag = ?, life_years = ?, depreciates = ?, residual = ? where number = ?",
                details.name().strip(),
                details.tag(),
                details.lifeYears(),
                details.depreciates(),
                residual,
                number);
        audit.record(
                "asset:" + number,
                "funds.audit.assetChanged",
                details.name(),
                details.lifeYears() == null ? Text.of("funds.none") : details.lifeYears(),
                details.depreciates() ? Text.of("platform.yes") : Text.of("platform.no"),
                residual);
        return get(number);
    }

    /** Book value that the sale does not bring back is the asset's last depreciation; anything above it is other income. */
    @Writes(ACCOUNTANT)
    public Recorded<FixedAsset> dispose(long number, @Valid AssetDisposal disposal) {
        return requests.once(disposal.id(), List.of(number, disposal), FixedAsset.class, () -> {
            FixedAsset asset = inUse(number);
            LocalDate date = accounts.postingDate(disposal.date());
            if (date.isBefore(asset.acquiredOn())) {
                throw Refusal.invalid("funds.asset.goneTooEarly", asset.acquiredOn())
                        .at("date");
            }
            BigDecimal zero = caller.rounding().zero();
            BigDecimal proceeds = caller.scheme().money("proceeds", requireNonNullElse(disposal.proceeds(), zero));
            BigDecimal gain = proceeds.subtract(asset.bookValue());
            List<Posting> postings = List.of(
                    Posting.debit(accounts.require(disposal.account()), proceeds),
                    Posting.debit(StandardAccount.DEPRECIATION_TO_DATE, asset.depreciation()),
                    Posting.credit(
                            gain.signum() > 0 ? StandardAccount.OTHER_INCOME : StandardAccount.DEPRECIATION, gain),
                    Posting.credit(StandardAccount.FIXED_ASSETS, asset.cost()));
            book.post(NewMovement.of(FundEvent.DISPOSAL, date, asset.cost().add(gain.max(zero)), postings)
                    .about(number)
                    .described(asset.name(), disposal.reason()));
            return get(number);
        });
    }

    @Reads(ACCOUNTANT)
    public FixedAsset get(long number) {
        return all().stream()
                .filter(asset -> asset.number() == number)
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("funds.asset.unknown", String.valueOf(number)));
    }

    /** In the order entered, with those that are gone. */
    @Reads(ACCOUNTANT)
    public List<FixedAsset> all() {
        Map<Long, List<FundMovement>> movements = book.bySubject(FundEvent.ACQUISITION, FundEvent.DISPOSAL);
        return sql.list("""
                select *, depreciated_before + (select coalesce(sum(amount), 0) from asset_depreciation where asset_number = number) as depreciation
                from fixed_asset order by number""", row -> asset(row, movements.getOrDefault(row.number("number"), List.of())));
    }

    void keepUsedAssets(@Observes UndoWanted wanted) {
        FundMovement movement = wanted.movement();
        if (movement.kind() == FundEvent.ACQUISITION
                && (!get(movement.about()).inUse()
                        || sql.exists("select from asset_depreciation where asset_number = ?", movement.about()))) {
            throw Refusal.conflict("funds.asset.hasHistory");
        }
    }

    private FixedAsset inUse(long number) {
        FixedAsset asset = get(number);
        if (!asset.inUse()) {
            throw Refusal.conflict("funds.asset.gone", asset.name());
        }
        return asset;
    }

    private BigDecimal checkedResidual(AssetDetails details, BigDecimal cost) {
        if (details.depreciates() && details.lifeYears() == null) {
            throw Refusal.invalid("funds.asset.lifeNeeded").at("lifeYears");
        }
        BigDecimal residual =
                caller.scheme().money("residual", requireNonNullElse(details.residual(), BigDecimal.ZERO));
        if (residual.compareTo(cost) > 0) {
            throw Refusal.invalid("platform.input.atMost", cost).at("residual");
        }
        return residual;
    }

    private BigDecimal depreciatedBefore(NewAsset asset, LocalDate acquiredOn, BigDecimal depreciable) {
        boolean isOpening = FundSource.OPENING.isNamedBy(asset.account());
        BigDecimal given = asset.depreciatedBefore();
        Integer life = asset.lifeYears();
        if (given == null) {
            SchemeCalendar calendar = caller.calendar();
            return isOpening && asset.depreciates() && life != null
                    ? StraightLine.after(
                            depreciable,
                            Depreciation.monthsBefore(acquiredOn, calendar.periodOf(accounts.openingDate()), calendar),
                            life * 12L,
                            caller.rounding())
                    : caller.rounding().zero();
        }
        if (given.signum() > 0 && !isOpening) {
            throw Refusal.invalid("funds.asset.notOld").at("depreciatedBefore");
        }
        if (given.compareTo(depreciable) > 0) {
            throw Refusal.invalid("platform.input.atMost", depreciable).at("depreciatedBefore");
        }
        return caller.scheme().money("depreciatedBefore", given);
    }

    private NewMovement acquisition(NewAsset asset, BigDecimal cost, BigDecimal before) {
        if (FundSource.OPENING.isNamedBy(asset.account())) {
            return NewMovement.of(
                    FundEvent.ACQUISITION,
                    accounts.openingDate(),
                    cost,
                    List.of(
                            Posting.debit(StandardAccount.FIXED_ASSETS, cost),
                            Posting.credit(StandardAccount.DEPRECIATION_TO_DATE, before),
                            Posting.credit(StandardAccount.OPENING_BALANCES, cost.subtract(before))));
        }
        return NewMovement.of(
                FundEvent.ACQUISITION,
                accounts.postingDate(asset.date()),
                cost,
                StandardAccount.FIXED_ASSETS.code(),
                FundSource.GIFT.isNamedBy(asset.account())
                        ? StandardAccount.GRANTS.code()
                        : accounts.require(asset.account()));
    }

    private FixedAsset asset(Row row, List<FundMovement> movements) {
        Set<FundEvent> standing = movements.stream()
                .filter(FundMovement::stands)
                .map(FundMovement::kind)
                .collect(Collectors.toSet());
        AssetState state = standing.isEmpty()
                ? AssetState.UNDONE
                : standing.contains(FundEvent.DISPOSAL) ? AssetState.DISPOSED : AssetState.IN_USE;
        return new FixedAsset(
                row.number("number"),
                row.text("name"),
                row.textOrNull("tag"),
                row.date("acquired_on"),
                row.decimal("cost"),
                row.decimal("residual"),
                row.integerOrNull("life_years"),
                row.flag("depreciates"),
                row.decimal("depreciation"),
                state == AssetState.IN_USE
                        ? row.decimal("cost").subtract(row.decimal("depreciation"))
                        : caller.rounding().zero(),
                state,
                movements);
    }
}
