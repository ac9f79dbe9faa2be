package org.tailrace.demo;

import java.math.BigDecimal;
import java.util.List;
import java.util.UUID;
import org.tailrace.maintenance.stores.NewStockMovement;
import org.tailrace.maintenance.stores.PartDetails;
import org.tailrace.maintenance.stores.PartKind;

/** What the demo's store keeps, in the order of their numbers. */
enum Spare {
    BEARING(
            new PartDetails(
                    null,
                    "Turbine bearing 22212",
                    PartKind.SPARE,
                    "pcs",
                    BigDecimal.ONE,
                    45,
                    Spare.SUPPLIER,
                    "turbine",
                    false),
            3,
            "38.00"),
    BELTS(
            new PartDetails(
                    null,
                    "V-belts, set of four",
                    PartKind.SPARE,
                    "sets",
                    BigDecimal.ONE,
                    30,
                    Spare.SUPPLIER,
                    "drive",
                    false),
            3,
            "26.00"),
    ELEMENT(
            new PartDetails(
                    null,
                    "Ballast element 3 kW",
                    PartKind.SPARE,
                    "pcs",
                    BigDecimal.valueOf(2),
                    21,
                    Spare.SUPPLIER,
                    "controller",
                    false),
            4,
            "11.50"),
    INSULATOR(
            new PartDetails(
                    null,
                    "Shackle insulator",
                    PartKind.SPARE,
                    "pcs",
                    BigDecimal.valueOf(6),
                    7,
                    Spare.SUPPLIER,
                    "poles",
                    false),
            12,
            "1.20"),
    GREASE(
            new PartDetails(
                    null,
                    "Bearing grease",
                    PartKind.FUEL,
                    "tubes",
                    BigDecimal.valueOf(2),
                    7,
                    "Vang Hardware",
                    "turbine",
                    false),
            8,
            "3.50"),
    DIESEL(
            new PartDetails(
                    null,
                    "Diesel fuel",
                    PartKind.FUEL,
                    "litres",
                    BigDecimal.valueOf(20),
                    3,
                    "Vang Hardware",
                    "diesel",
                    false),
            60,
            "1.05"),
    RAKE(
            new PartDetails(null, "Trash rake", PartKind.TOOL, "pcs", null, 7, "Vang Hardware", "intake", false),
            2,
            "6.00");

    private static final String SUPPLIER = "Provincial Electrical Supply";

    @SuppressWarnings("ImmutableEnumChecker") // A record of plain values.
    final PartDetails details;

    final int lot;
    final BigDecimal price;

    Spare(PartDetails details, int lot, String price) {
        this.details = details;
        this.lot = lot;
        this.price = new BigDecimal(price);
    }

    long number() {
        return List.of(values()).indexOf(this) + 1L;
    }

    NewStockMovement moving(int quantity) {
        return new NewStockMovement(UUID.randomUUID(), number(), BigDecimal.valueOf(quantity), null, null, null);
    }
}
