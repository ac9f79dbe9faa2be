package org.tailrace.accounting.journals;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;
import org.tailrace.ledger.EntryLists;
import org.tailrace.ledger.EntrySummary;
import org.tailrace.platform.requests.Cursor;
import org.tailrace.platform.requests.Reason;
import org.tailrace.platform.requests.Slice;
import org.tailrace.platform.web.Api;

@Path(Api.SCHEME)
@Tag(name = "Books")
class JournalResource {
    private final ManualJournals journals;
    private final EntryViews views;
    private final EntryLists lists;

    JournalResource(ManualJournals journals, EntryViews views, EntryLists lists) {
        this.journals = journals;
        this.views = views;
        this.lists = lists;
    }

    @GET
    @Path("journal")
    @Operation(summary = "List every journal entry, in the order posted")
    public Slice<EntrySummary> list(@BeanParam Cursor cursor) {
        return lists.all(cursor);
    }

    @POST
    @Path("journal")
    @Operation(summary = "Post a manual journal")
    public RestResponse<EntryView> post(NewJournal journal) {
        return Api.reply(journals.post(journal));
    }

    @GET
    @Path("journal/{number}")
    @Operation(summary = "Show a journal entry, its lines and its corrections")
    public EntryView one(@RestPath long number) {
        return views.of(number);
    }

    @POST
    @Path("journal/{number}/reversal")
    @Operation(summary = "Reverse a manual journal")
    public RestResponse<EntryView> reverse(@RestPath long number, Reason reason) {
        return Api.reply(journals.reverse(number, reason));
    }
}
