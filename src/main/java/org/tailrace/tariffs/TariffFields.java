package org.tailrace.tariffs;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.metering.Register;
import org.tailrace.calc.rating.Prices;

/** What the tariff form's fields start with, by their names. */
public final class TariffFields {
    /** The plain price per kWh is the last row of the blocks, so that it follows whichever others are filled in. */
    static final int OPEN_BLOCK = 11;

    private static final int ROWS_SHOWN = 3;

    /** One row of blocks or of rating bands: its number for people, and its two fields. */
    public record Pair(int number, String limit, String price) {}

    private final Map<String, String> values = new HashMap<>();

    TariffFields(LocalDate validFrom) {
        values.put("validFrom", validFrom.toString());
    }

    TariffFields(LocalDate validFrom, DatedTariff before) {
        this(validFrom);
        Prices prices = before.prices();
        values.put("code", before.code());
        values.put("name", before.name());
        putIfCharged("fixedMonthly", prices.fixedMonthly());
        putIfCharged("perLamp", prices.perLamp());
        putIfCharged("demandPrice", prices.demandPrice());
        putIfCharged("minimumBill", prices.minimumBill());
        putIfCharged("taxPercent", prices.taxPercent());
        for (int i = 0; i < prices.blocks().size(); i++) {
            Prices.Block block = prices.blocks().get(i);
            Pair row = block(block.upToKwh() == null ? OPEN_BLOCK : i);
            put(row.limit(), block.upToKwh());
            put(row.price(), block.price());
        }
        for (int i = 0; i < prices.byRating().size(); i++) {
            put(band(i).limit(), BigDecimal.valueOf(prices.byRating().get(i).upToWatts()));
            put(band(i).price(), prices.byRating().get(i).monthly());
        }
        prices.timeOfUse().forEach(rate -> put(hour(rate.register()), rate.price()));
        if (prices.ratchet() != null) {
            put("ratchet.percent", prices.ratchet().percent());
            put("ratchet.months", BigDecimal.valueOf(prices.ratchet().months()));
        }
        if (prices.lifeline() != null) {
            put("lifeline.percent", prices.lifeline().percent());
            put("lifeline.upToKwh", prices.lifeline().upToKwh());
        }
        if (prices.lateFee() != null) {
            putIfCharged("lateFee.amount", prices.lateFee().amount());
            putIfCharged("lateFee.percent", prices.lateFee().percent());
        }
    }

    public String of(String field) {
        return values.getOrDefault(field, "");
    }

    /** The rows in view, and then those folded away. */
    public List<List<Pair>> blocks() {
        return folded(IntStream.range(0, OPEN_BLOCK).mapToObj(TariffFields::block));
    }

    public List<List<Pair>> bands() {
        return folded(IntStream.rangeClosed(0, OPEN_BLOCK).mapToObj(TariffFields::band));
    }

    static Pair block(int row) {
        return new Pair(row + 1, "blocks[" + row + "].upToKwh", "blocks[" + row + "].price");
    }

    static Pair band(int row) {
        return new Pair(row + 1, "byRating[" + row + "].upToWatts", "byRating[" + row + "].monthly");
    }

    static String hour(Register register) {
        return "hours." + register.name().toLowerCase(Locale.ROOT);
    }

    private static List<List<Pair>> folded(Stream<Pair> pairs) {
        List<Pair> rows = pairs.toList();
        return List.of(rows.subList(0, ROWS_SHOWN), rows.subList(ROWS_SHOWN, rows.size()));
    }

    private void putIfCharged(String field, BigDecimal amount) {
        put(field, amount.signum() > 0 ? amount : null);
    }

    private void put(String field, @Nullable BigDecimal value) {
        if (value != null) {
            values.put(field, value.toPlainString());
        }
    }
}
