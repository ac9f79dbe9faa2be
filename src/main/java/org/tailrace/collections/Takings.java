package org.tailrace.collections;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.tailrace.calc.money.Rounding;

/** What some receipts add up to. Reversed ones count only in {@code reversed}. */
public record Takings(
        int receipts,
        BigDecimal total,
        BigDecimal cash,
        BigDecimal bank,
        BigDecimal mobileMoney,
        BigDecimal reversed,
        Map<String, BigDecimal> cashByPerson) {
    public static Takings of(List<ReceiptRecord> records, Rounding rounding) {
        Map<PaymentMethod, BigDecimal> byMethod = new EnumMap<>(PaymentMethod.class);
        Map<String, BigDecimal> byPerson = new TreeMap<>();
        BigDecimal zero = rounding.zero();
        BigDecimal reversed = zero;
        int standing = 0;
        for (ReceiptRecord record : records) {
            Receipt receipt = record.printed();
            if (record.reversed()) {
                reversed = reversed.add(receipt.amount());
                continue;
            }
            standing++;
            byMethod.merge(receipt.method(), receipt.amount(), BigDecimal::add);
            if (receipt.method() == PaymentMethod.CASH) {
                byPerson.merge(receipt.takenBy(), receipt.amount(), BigDecimal::add);
            }
        }
        return new Takings(
                standing,
                byMethod.values().stream().reduce(zero, BigDecimal::add),
                byMethod.getOrDefault(PaymentMethod.CASH, zero),
                byMethod.getOrDefault(PaymentMethod.BANK, zero),
                byMethod.getOrDefault(PaymentMethod.MOBILE_MONEY, zero),
                reversed,
                byPerson);
    }
}
