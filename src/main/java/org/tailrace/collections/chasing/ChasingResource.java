package org.tailrace.collections.chasing;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.tailrace.customers.Customer;
import org.tailrace.customers.Customers;
import org.tailrace.platform.requests.Cursor;
import org.tailrace.platform.requests.Reason;
import org.tailrace.platform.requests.Slice;
import org.tailrace.platform.text.Inputs;
import org.tailrace.platform.web.Api;

@Path(Api.SCHEME)
@Tag(name = "Arrears")
class ChasingResource {
    private final Chasing chasing;
    private final ChaseLetters letters;
    private final Customers customers;
    private final ChasingPdf pdf;

    ChasingResource(Chasing chasing, ChaseLetters letters, Customers customers, ChasingPdf pdf) {
        this.chasing = chasing;
        this.letters = letters;
        this.customers = customers;
        this.pdf = pdf;
    }

    @GET
    @Path("chasing/due/{list}")
    @Operation(summary = "List who is due reminders, notices, disconnections or reconnections")
    public Slice<StepDue> due(@RestPath String list, @RestQuery @Nullable String route, @BeanParam Cursor cursor) {
        return cursor.sliceOf(chasing.due(ChaseStep.at(list), route));
    }

    @GET
    @Path("chasing/due/{list}/pdf")
    @Operation(summary = "Print one of those lists, a route to a page")
    public Response printDue(@RestPath String list, @RestQuery @Nullable String route) {
        return pdf.list(ChaseStep.at(list), chasing.due(ChaseStep.at(list), route));
    }

    @POST
    @Path("chasing/batches")
    @Operation(summary = "Issue the reminders or the notices that are due")
    public RestResponse<LetterBatch> issue(NewLetters wanted) {
        return Api.reply(letters.issue(wanted));
    }

    @GET
    @Path("chasing/batches")
    @Operation(summary = "List the batches of letters, newest first")
    public Slice<LetterBatch> batches(@BeanParam Cursor cursor) {
        return cursor.sliceOf(letters.batches());
    }

    @GET
    @Path("chasing/batches/{batch}")
    @Operation(summary = "List the letters of a batch")
    public Slice<LetterRecord> batch(@RestPath long batch, @BeanParam Cursor cursor) {
        return cursor.sliceOf(letters.inBatch(batch));
    }

    @GET
    @Path("chasing/batches/{batch}/pdf")
    @Operation(summary = "Print a batch of letters, six to a sheet")
    public Response printBatch(@RestPath long batch) {
        return pdf.letters(letters.inBatch(batch));
    }

    @GET
    @Path("customers/{account}/letters")
    @Operation(summary = "List a customer's reminders and notices, newest first")
    public Slice<LetterRecord> lettersOf(@RestPath String account, @BeanParam Cursor cursor) {
        return cursor.sliceOf(letters.of(customers.get(Inputs.text(account))));
    }

    @GET
    @Path("chasing/letters/{number}/pdf")
    @Operation(summary = "Print one letter")
    public Response printLetter(@RestPath long number) {
        return pdf.letters(List.of(letters.get(number)));
    }

    @POST
    @Path("chasing/letters/{number}/withdraw")
    @Operation(summary = "Withdraw a letter that was not delivered")
    public LetterRecord withdraw(@RestPath long number, Reason reason) {
        return letters.withdraw(number, reason);
    }

    @POST
    @Path("chasing/disconnect/{account}")
    @Operation(summary = "Record the disconnection of a customer on the disconnection list")
    public RestResponse<Customer> disconnect(@RestPath String account, DebtCut cut) {
        return Api.reply(chasing.disconnect(Inputs.text(account), cut));
    }
}
