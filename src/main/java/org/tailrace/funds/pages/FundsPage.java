package org.tailrace.funds.pages;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.math.BigDecimal;
import java.util.stream.Stream;
import org.tailrace.funds.FundMovement;
import org.tailrace.funds.assets.FixedAsset;
import org.tailrace.funds.assets.FixedAssets;
import org.tailrace.funds.budget.Budgets;
import org.tailrace.funds.budget.YearBudget;
import org.tailrace.funds.deposits.DepositsHeld;
import org.tailrace.funds.grants.Grants;
import org.tailrace.funds.loans.Loan;
import org.tailrace.funds.loans.Loans;
import org.tailrace.funds.reserve.Reserve;
import org.tailrace.funds.reserve.ReserveStanding;
import org.tailrace.funds.writeoffs.WriteOff;
import org.tailrace.funds.writeoffs.WriteOffs;
import org.tailrace.ledger.FiscalYears;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Page;

/** The way in to all the funds, each with its one figure. */
@Page
@Path(Page.SCHEME)
class FundsPage {
    @CheckedTemplate(basePath = "funds")
    record FundsHome(
            ReserveStanding reserve,
            YearBudget budget,
            BigDecimal grants,
            BigDecimal loans,
            BigDecimal deposits,
            BigDecimal writtenOff,
            BigDecimal assets,
            String currency)
            implements TemplateInstance {}

    private final Reserve reserve;
    private final Budgets budgets;
    private final FiscalYears years;
    private final Grants grants;
    private final Loans loans;
    private final DepositsHeld deposits;
    private final WriteOffs writeOffs;
    private final FixedAssets assets;
    private final Caller caller;

    FundsPage(
            Reserve reserve,
            Budgets budgets,
            FiscalYears years,
            Grants grants,
            Loans loans,
            DepositsHeld deposits,
            WriteOffs writeOffs,
            FixedAssets assets,
            Caller caller) {
        this.reserve = reserve;
        this.budgets = budgets;
        this.years = years;
        this.grants = grants;
        this.loans = loans;
        this.deposits = deposits;
        this.writeOffs = writeOffs;
        this.assets = assets;
        this.caller = caller;
    }

    @GET
    @Path("funds")
    public TemplateInstance show() {
        return new FundsHome(
                reserve.standing(),
                budgets.of(years.current().number()),
                FundMovement.total(grants.all(), FundMovement::amount, caller.rounding()),
                sum(loans.all().stream().map(Loan::owed)),
                deposits.total(),
                sum(writeOffs.all().stream().map(WriteOff::lost)),
                sum(assets.all().stream().map(FixedAsset::bookValue)),
                caller.scheme().currency());
    }

    private BigDecimal sum(Stream<BigDecimal> amounts) {
        return amounts.reduce(caller.rounding().zero(), BigDecimal::add);
    }
}
