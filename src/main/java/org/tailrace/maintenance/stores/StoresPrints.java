package org.tailrace.maintenance.stores;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.pdf.Block;
import org.tailrace.platform.pdf.Flow;
import org.tailrace.platform.pdf.Grid;
import org.tailrace.platform.pdf.Letterhead;
import org.tailrace.platform.pdf.Paper;
import org.tailrace.platform.pdf.Printer;
import org.tailrace.platform.text.Text;

/** The store's papers, which show no money. */
@ApplicationScoped
public class StoresPrints {
    private final StockParts parts;
    private final Printer printer;
    private final Caller caller;

    StoresPrints(StockParts parts, Printer printer, Caller caller) {
        this.parts = parts;
        this.printer = printer;
        this.caller = caller;
    }

    @Reads({TECHNICIAN, ACCOUNTANT})
    public byte[] reorderList() {
        Grid grid = new Grid(4, 2, 2, 2, 2, 3, 2)
                .figures(1, 2, 3, 4)
                .ruled()
                .head(
                        Text.of("stores.part"),
                        Text.of("stores.inStock"),
                        Text.of("stores.minimum"),
                        Text.of("stores.toOrder"),
                        Text.of("stores.leadDays"),
                        Text.of("stores.supplier"),
                        Text.of("stores.orderedOn"));
        parts.toReorder()
                .forEach(part -> grid.row(
                        part.name(),
                        part.inStock(),
                        part.minimum(),
                        Text.of("stores.amount", part.toOrder(), part.unit()),
                        part.leadDays(),
                        part.supplier(),
                        part.orderedOn()));
        return print(
                Text.of("stores.reorder"), new Flow().add(caller.today()).gap(6).add(grid));
    }

    /** It leaves out what the books expect, so that the counter counts. */
    @Reads({TECHNICIAN, ACCOUNTANT})
    public byte[] countSheet() {
        Grid grid = new Grid(5, 2, 2, 4)
                .ruled()
                .rowsAtLeast(22)
                .head(
                        Text.of("stores.part"),
                        Text.of("stores.unit"),
                        Text.of("stores.counted"),
                        Text.of("stores.note"));
        parts.all().stream()
                .filter(part -> !part.retired())
                .forEach(part -> grid.row(part.name(), part.unit(), null, null));
        return print(Text.of("stores.count"), new Flow().add(grid).gap(20).add(Text.of("stores.countedBy")));
    }

    private byte[] print(Text title, Block body) {
        return printer.report(Letterhead.of(caller.scheme()), title, Paper.A4, body);
    }
}
