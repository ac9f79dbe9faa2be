package org.tailrace.maintenance.stores;

import static org.tailrace.platform.access.Role.ACCOUNTANT;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.tailrace.ledger.MoneyAccounts;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Choice;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.requests.Reason;

/** One stock movement: its cost, and putting it right. */
@Page
@Path(Page.SCHEME)
class StockMovementPage {
    @CheckedTemplate(basePath = "maintenance")
    record OneStockMovement(
            StockMovement movement,
            StockPart part,
            StockValues.@Nullable MovementValue value,
            boolean priced,
            List<Purchase> purchases,
            List<Choice> accounts,
            String currency)
            implements TemplateInstance {}

    private final Stores stores;
    private final StockParts parts;
    private final StockCards cards;
    private final StockValues values;
    private final MoneyAccounts accounts;
    private final Form form;
    private final Pages pages;
    private final Caller caller;

    StockMovementPage(
            Stores stores,
            StockParts parts,
            StockCards cards,
            StockValues values,
            MoneyAccounts accounts,
            Form form,
            Pages pages,
            Caller caller) {
        this.stores = stores;
        this.parts = parts;
        this.cards = cards;
        this.values = values;
        this.accounts = accounts;
        this.form = form;
        this.pages = pages;
        this.caller = caller;
    }

    @GET
    @Path("maintenance/stores/movements/{number}")
    public TemplateInstance one(@RestPath long number) {
        StockMovement movement = cards.get(number);
        StockValues.MovementValue value = caller.mayRead(ACCOUNTANT) ? values.movement(number) : null;
        return new OneStockMovement(
                movement,
                parts.get(movement.part()),
                value,
                value != null && value.value().signum() != 0,
                List.of(Purchase.values()),
                value == null ? List.of() : accounts.offered(),
                caller.scheme().currency());
    }

    @POST
    @Path("maintenance/stores/movements/{number}/cost")
    public Response price(@RestPath long number) {
        return act(number, "stores.price.done", () -> values.price(number, form.as(DeliveryCost.class)));
    }

    @POST
    @Path("maintenance/stores/movements/{number}/cost/reversal")
    public Response unprice(@RestPath long number) {
        return act(number, "stores.unprice.done", () -> values.unprice(number, form.as(Reason.class)));
    }

    @POST
    @Path("maintenance/stores/movements/{number}/returns")
    public Response takeBack(@RestPath long number) {
        return act(number, "stores.back.done", () -> stores.takeBack(number, form.as(NewReturn.class)));
    }

    @POST
    @Path("maintenance/stores/movements/{number}/cancel")
    public Response cancel(@RestPath long number) {
        return act(number, "stores.cancel.done", () -> stores.cancelDelivery(number, form.as(Reason.class)));
    }

    private Response act(long number, String doneKey, Runnable action) {
        return form.submit(
                () -> {
                    action.run();
                    return pages.done(pages.url("maintenance", "stores", "movements", number), doneKey);
                },
                () -> one(number));
    }
}
