package org.tailrace.field.phones;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.text.Text;

/**
 * A phone that has been set up for the field app.
 *
 * @param person who carries it, and answers for the cash taken with it
 * @param lastReceipt the highest provisional receipt that it is known to have issued
 */
public record Phone(
        long number,
        String name,
        String person,
        Instant setUpAt,
        Instant lastHeardAt,
        int lastReceipt,
        @Nullable Revocation revoked) {
    /** Who took it out of use, when and why. */
    public record Revocation(String by, Instant at, String reason) {}

    public static String subject(long number) {
        return "phone:" + number;
    }

    /** As the phone shows it to the household, such as {@code P3-17}. */
    public static String receiptNumber(long phone, int serial) {
        return "P" + phone + "-" + serial;
    }

    public Text title() {
        return Text.of("field.phone.numbered", String.valueOf(number), name);
    }
}
