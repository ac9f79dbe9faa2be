package org.tailrace.closing;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.tailrace.approvals.Approval;
import org.tailrace.calc.calendar.Period;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.requests.Cursor;
import org.tailrace.platform.requests.Reason;
import org.tailrace.platform.requests.Slice;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.web.Api;

@Path(Api.SCHEME)
@Tag(name = "Books")
class PeriodsResource {
    record ChecklistLine(ChecklistItem.Verdict verdict, String text) {}

    record PeriodReply(
            Period period,
            boolean closed,
            @Nullable MonthClose close,
            List<MonthClose> earlierCloses,
            List<ChecklistLine> checklist,
            MonthClosing.@Nullable ToPost toPost) {}

    private final MonthClosing closing;
    private final Reopenings reopenings;
    private final CloseRegister register;
    private final Messages messages;
    private final Caller caller;

    PeriodsResource(
            MonthClosing closing, Reopenings reopenings, CloseRegister register, Messages messages, Caller caller) {
        this.closing = closing;
        this.reopenings = reopenings;
        this.register = register;
        this.messages = messages;
        this.caller = caller;
    }

    @GET
    @Path("periods")
    @Operation(summary = "List every close of a month with its fingerprint, reopened ones too")
    public Slice<MonthClose> list(@BeanParam Cursor cursor) {
        return cursor.sliceOf(register.all());
    }

    @GET
    @Path("periods/{period}")
    @Operation(summary = "Show a month's close, or its checklist and what closing it would post")
    public PeriodReply one(@RestPath String period) {
        MonthClosing.MonthState state = closing.state(caller.scheme().period(period));
        return new PeriodReply(
                state.period(),
                state.close() != null,
                state.close(),
                state.earlierCloses(),
                state.checklist().stream()
                        .map(item -> new ChecklistLine(item.verdict(), messages.get(item.text())))
                        .toList(),
                state.toPost());
    }

    @POST
    @Path("periods/{period}/close")
    @Operation(summary = "Close a month; closing it again gives the same fingerprint")
    public MonthClose close(@RestPath String period) {
        return closing.close(caller.scheme().period(period));
    }

    @POST
    @Path("periods/{period}/reopen")
    @Operation(summary = "Ask for approval to reopen the latest closed month")
    public RestResponse<Approval> reopen(@RestPath String period, Reason reason) {
        return Api.reply(reopenings.request(caller.scheme().period(period), reason));
    }
}
