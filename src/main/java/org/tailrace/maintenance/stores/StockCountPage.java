package org.tailrace.maintenance.stores;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.web.Downloads;

/** Counting what is on the shelves. */
@Page
@Path(Page.SCHEME)
class StockCountPage {
    @CheckedTemplate(basePath = "maintenance")
    record CountForm(List<StockPart> parts) implements TemplateInstance {}

    private final StockParts parts;
    private final Stores stores;
    private final StoresPrints prints;
    private final Form form;
    private final Pages pages;
    private final Caller caller;

    StockCountPage(StockParts parts, Stores stores, StoresPrints prints, Form form, Pages pages, Caller caller) {
        this.parts = parts;
        this.stores = stores;
        this.prints = prints;
        this.form = form;
        this.pages = pages;
        this.caller = caller;
    }

    @GET
    @Path("maintenance/stores/count")
    public TemplateInstance countForm() {
        caller.requireWrite(TECHNICIAN, ACCOUNTANT);
        return new CountForm(
                parts.all().stream().filter(part -> !part.retired()).toList());
    }

    @POST
    @Path("maintenance/stores/count")
    public Response count() {
        return form.submit(
                () -> pages.done(
                        pages.url("maintenance", "stores"),
                        "stores.count.done",
                        stores.count(form.as(StockCount.class)).result().differences()),
                this::countForm);
    }

    @GET
    @Path("maintenance/stores/count/pdf")
    public Response countSheet() {
        return Downloads.pdf("stock-count", prints.countSheet());
    }
}
