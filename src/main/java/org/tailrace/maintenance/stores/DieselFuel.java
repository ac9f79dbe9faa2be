package org.tailrace.maintenance.stores;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.tailrace.plant.log.FuelStore;
import org.tailrace.platform.pages.Choice;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Refusal;

/** Issues the fuel of the diesel runs in the plant log. */
@Singleton
class DieselFuel implements FuelStore {
    private final StockParts parts;
    private final StockCards cards;
    private final Stores stores;
    private final Messages messages;

    DieselFuel(StockParts parts, StockCards cards, Stores stores, Messages messages) {
        this.parts = parts;
        this.cards = cards;
        this.stores = stores;
        this.messages = messages;
    }

    @Override
    public List<Choice> fuels() {
        return parts.all().stream()
                .filter(part -> part.kind() == PartKind.FUEL && !part.retired())
                .map(part -> new Choice(
                        String.valueOf(part.number()),
                        messages.get("plantlog.diesel.stock", part.name(), part.inStock(), part.unit())))
                .toList();
    }

    @Override
    public long issue(long fuel, BigDecimal litres, LocalDate date) {
        StockPart part = parts.require("fuel", fuel);
        if (part.kind() != PartKind.FUEL) {
            throw Refusal.invalid("plantlog.diesel.notFuel", part.name()).at("fuel");
        }
        try {
            return stores.issueTo(
                            null,
                            new NewStockMovement(
                                    UUID.randomUUID(),
                                    fuel,
                                    litres,
                                    date,
                                    part.equipment(),
                                    messages.get("plantlog.title")))
                    .number();
        } catch (Refusal refused) {
            throw refused.at("litres");
        }
    }

    @Override
    public void takeBack(long issue) {
        StockMovement out = cards.get(issue);
        if (out.returnable()) {
            stores.takeBack(issue, new NewReturn(UUID.randomUUID(), out.standing()));
        }
    }
}
