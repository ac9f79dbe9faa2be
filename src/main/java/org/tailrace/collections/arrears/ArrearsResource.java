package org.tailrace.collections.arrears;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.requests.Cursor;
import org.tailrace.platform.requests.Slice;
import org.tailrace.platform.web.Api;

@Path(Api.SCHEME)
@Tag(name = "Arrears")
class ArrearsResource {
    record Report(
            LocalDate date,
            Ages totals,
            List<AgedArrears.Debtor> items,
            @Nullable String next) {}

    private final Arrears arrears;
    private final ChasingSettings settings;
    private final ArrearsPdf pdf;

    ArrearsResource(Arrears arrears, ChasingSettings settings, ArrearsPdf pdf) {
        this.arrears = arrears;
        this.settings = settings;
        this.pdf = pdf;
    }

    @GET
    @Path("reports/aged-arrears")
    @Operation(summary = "List who owes what, by days overdue")
    public Report aged(@BeanParam Cursor cursor) {
        AgedArrears aged = arrears.aged();
        Slice<AgedArrears.Debtor> slice = cursor.sliceOf(aged.debtors());
        return new Report(aged.date(), aged.totals(), slice.items(), slice.next());
    }

    @GET
    @Path("reports/aged-arrears/pdf")
    @Operation(summary = "Print the aged arrears")
    public Response print() {
        return pdf.download(arrears.aged());
    }

    @GET
    @Path("chasing/rules")
    @Operation(summary = "Get the rules for chasing debts")
    public ChasingRules rules() {
        return settings.get();
    }

    @PUT
    @Path("chasing/rules")
    @Operation(summary = "Set the rules for chasing debts")
    public ChasingRules change(ChasingRules rules) {
        return settings.change(rules);
    }
}
