package org.tailrace.prepayment.api;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.calendar.Period;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.requests.Cursor;
import org.tailrace.platform.requests.Slice;
import org.tailrace.platform.text.Inputs;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.web.Api;
import org.tailrace.prepayment.IssuedTokens;
import org.tailrace.prepayment.PrepaidReports;
import org.tailrace.prepayment.PrepaidSales;
import org.tailrace.prepayment.QuietMeter;
import org.tailrace.prepayment.TokenIssue;
import org.tailrace.prepayment.sales.NewVend;
import org.tailrace.prepayment.sales.Quote;
import org.tailrace.prepayment.sales.Vend;
import org.tailrace.prepayment.sales.Vends;
import org.tailrace.prepayment.tokens.TokenSlip;

@Path(Api.SCHEME)
@Tag(name = "Prepayment")
class VendsResource {
    private final Vends vends;
    private final IssuedTokens issued;
    private final TokenSlip slip;
    private final PrepaidReports reports;
    private final Caller caller;

    VendsResource(Vends vends, IssuedTokens issued, TokenSlip slip, PrepaidReports reports, Caller caller) {
        this.vends = vends;
        this.issued = issued;
        this.slip = slip;
        this.reports = reports;
        this.caller = caller;
    }

    @POST
    @Path("vends")
    @Operation(summary = "Sell a token and issue its receipt", description = "To cancel a sale, reverse its receipt.")
    public RestResponse<Vend> sell(NewVend vend) {
        return Api.reply(vends.sell(vend));
    }

    @GET
    @Path("vends/quote")
    @Operation(summary = "Work out what an amount would buy now")
    public Quote quote(@RestQuery @Nullable String meter, @RestQuery @Nullable String amount) {
        return vends.quote(Inputs.text(given("meter", meter)), Inputs.decimal(given("amount", amount)));
    }

    @GET
    @Path("tokens")
    @Operation(summary = "List the tokens issued, newest first, for one meter or for all")
    public Slice<TokenIssue> list(@RestQuery @Nullable String meter, @BeanParam Cursor cursor) {
        return issued.list(meter == null ? null : Inputs.text(meter), cursor);
    }

    @GET
    @Path("tokens/{number}")
    @Operation(summary = "Show issued tokens again")
    public TokenIssue get(@RestPath long number) {
        return issued.get(number);
    }

    @GET
    @Path("tokens/{number}/pdf")
    @Operation(summary = "Print issued tokens, on paper a6 or 58mm")
    public Response print(@RestPath long number, @RestQuery @Nullable String paper) {
        return slip.download(issued.get(number), paper);
    }

    @GET
    @Path("reports/prepaid-sales")
    @Operation(summary = "Add up a month's prepaid kWh and money; this month's unless one is given")
    public PrepaidSales sales(@RestQuery @Nullable String period) {
        Period month = period == null ? caller.thisPeriod() : caller.scheme().period(period);
        return reports.sales(month.first(), month.last());
    }

    @GET
    @Path("reports/quiet-meters")
    @Operation(summary = "List the meters whose purchases have stopped or fallen")
    public Slice<QuietMeter> quiet(@BeanParam Cursor cursor) {
        return cursor.sliceOf(reports.quietMeters());
    }

    private static String given(String name, @Nullable String value) {
        if (value == null) {
            throw Refusal.invalid("platform.input.required").at(name);
        }
        return value;
    }
}
