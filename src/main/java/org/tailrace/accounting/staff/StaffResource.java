package org.tailrace.accounting.staff;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.requests.Cursor;
import org.tailrace.platform.requests.Slice;
import org.tailrace.platform.web.Api;

@Path(Api.SCHEME)
@Tag(name = "Books")
class StaffResource {
    private final StaffList staff;
    private final Payroll payroll;
    private final Caller caller;

    StaffResource(StaffList staff, Payroll payroll, Caller caller) {
        this.staff = staff;
        this.payroll = payroll;
        this.caller = caller;
    }

    @GET
    @Path("staff")
    @Operation(summary = "List the staff")
    public Slice<StaffMember> list(@BeanParam Cursor cursor) {
        return cursor.sliceOf(staff.all());
    }

    @POST
    @Path("staff")
    @Operation(summary = "Add a member of staff")
    public RestResponse<StaffMember> add(StaffDetails details) {
        return Api.reply(staff.add(details));
    }

    @PUT
    @Path("staff/{number}")
    @Operation(summary = "Change a member of staff, or record that they left")
    public StaffMember change(@RestPath long number, StaffDetails details) {
        return staff.change(number, details);
    }

    @GET
    @Path("staff-pay/{period}")
    @Operation(summary = "List who has been paid for a month, and who has not")
    public Slice<Payroll.PayLine> month(@RestPath String period, @BeanParam Cursor cursor) {
        return cursor.sliceOf(payroll.of(caller.scheme().period(period)));
    }

    @POST
    @Path("staff-pay")
    @Operation(summary = "Pay some of the staff for a month")
    public RestResponse<Payroll.PayRun> pay(NewPay pay) {
        return Api.reply(payroll.pay(pay));
    }
}
