package org.tailrace.accounting.chart;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;
import org.tailrace.accounting.ChangeOutcome;
import org.tailrace.ledger.ChartOfAccounts;
import org.tailrace.ledger.FiscalYears;
import org.tailrace.ledger.LedgerAccount;
import org.tailrace.platform.requests.Cursor;
import org.tailrace.platform.requests.Slice;
import org.tailrace.platform.web.Api;

@Path(Api.SCHEME)
@Tag(name = "Books")
class ChartResource {
    record YearStart(int firstMonth) {}

    private final ChartOfAccounts chart;
    private final ChartChanges changes;
    private final OpeningBalances opening;
    private final FiscalYears years;

    ChartResource(ChartOfAccounts chart, ChartChanges changes, OpeningBalances opening, FiscalYears years) {
        this.chart = chart;
        this.changes = changes;
        this.opening = opening;
        this.years = years;
    }

    @GET
    @Path("ledger-accounts")
    @Operation(summary = "List the chart of accounts")
    public Slice<LedgerAccount> accounts(@BeanParam Cursor cursor) {
        return cursor.sliceOf(chart.all());
    }

    @POST
    @Path("ledger-accounts")
    @Operation(summary = "Add an account under a standard one")
    public RestResponse<LedgerAccount> add(ChartChanges.NewLedgerAccount account) {
        return Api.reply(changes.add(account));
    }

    @PUT
    @Path("ledger-accounts/{account}")
    @Operation(summary = "Rename an account, or take it out of use")
    public LedgerAccount change(@RestPath String account, ChartChanges.LedgerAccountChange change) {
        return changes.change(account, change);
    }

    @GET
    @Path("fiscal-year")
    @Operation(summary = "Show the month in which the financial year starts")
    public YearStart yearStart() {
        return new YearStart(years.firstMonth());
    }

    @PUT
    @Path("fiscal-year")
    @Operation(summary = "Set the month in which the financial year starts")
    public YearStart setYearStart(YearStart start) {
        years.setFirstMonth(start.firstMonth());
        return start;
    }

    @GET
    @Path("opening-balances")
    @Operation(summary = "List the opening balances")
    public Slice<OpeningBalances.OpeningLine> opening(@BeanParam Cursor cursor) {
        return cursor.sliceOf(opening.current());
    }

    @POST
    @Path("opening-balances")
    @Operation(summary = "Give opening balances; changing one needs approval")
    public RestResponse<ChangeOutcome> setOpening(OpeningBalances.NewOpening wanted) {
        return Api.reply(opening.set(wanted));
    }
}
