package org.tailrace.funds.loans;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;
import org.tailrace.funds.FundForms;
import org.tailrace.funds.FundMovement;
import org.tailrace.platform.requests.Cursor;
import org.tailrace.platform.requests.Slice;
import org.tailrace.platform.web.Api;

@Path(Api.SCHEME)
@Tag(name = "Funds")
class LoansResource {
    private final Loans loans;

    LoansResource(Loans loans) {
        this.loans = loans;
    }

    @POST
    @Path("loans")
    @Operation(summary = "Record a loan, and work out its repayment schedule")
    public RestResponse<Loan> take(NewLoan loan) {
        return Api.reply(loans.take(loan));
    }

    @GET
    @Path("loans")
    @Operation(summary = "List loans, newest first")
    public Slice<Loan> list(@BeanParam Cursor cursor) {
        return cursor.sliceOf(loans.all());
    }

    @GET
    @Path("loans/{number}")
    @Operation(summary = "Show a loan with its repayments and the instalments that remain")
    public Loan one(@RestPath String number) {
        return loans.get(FundForms.number(number));
    }

    @POST
    @Path("loans/{number}/repayments")
    @Operation(summary = "Record a repayment, split into principal and interest")
    public RestResponse<FundMovement> repay(@RestPath String number, NewRepayment repayment) {
        return Api.reply(loans.repay(FundForms.number(number), repayment));
    }
}
