package org.tailrace.mobilemoney.mpesa;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tailrace.calc.money.Rounding;
import org.tailrace.mobilemoney.MovementKind;
import org.tailrace.mobilemoney.Reported;
import org.tailrace.platform.text.Refusal;

/** What M-Pesa sends, for a validation and a confirmation alike. Fields that are not known here are ignored. */
record C2bCall(String shortCode, Reported payment) {
    private static final ObjectMapper JSON = new ObjectMapper()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .enable(DeserializationFeature.FAIL_ON_READING_DUP_TREE_KEY);
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuuMMddHHmmss", Locale.ROOT).withResolverStyle(ResolverStyle.STRICT);

    /** The time comes without a zone. */
    private static final ZoneId KENYA = ZoneId.of("Africa/Nairobi");

    static C2bCall read(byte[] body, Rounding rounding) {
        JsonNode call;
        try {
            call = JSON.readTree(body);
        } catch (IOException | NumberFormatException notJson) {
            throw Refusal.of(Refusal.Kind.MALFORMED, "mobilemoney.mpesa.notJson");
        }
        String reference = field(call, "TransID", "[A-Za-z0-9][A-Za-z0-9._-]{0,59}");
        BigDecimal amount = new BigDecimal(field(call, "TransAmount", "\\d{1,12}(\\.\\d{1,4})?"));
        if (amount.signum() == 0 || !rounding.isExact(amount)) {
            throw malformed("TransAmount");
        }
        String payer = Stream.of("MSISDN", "FirstName", "MiddleName", "LastName")
                .map(name -> text(call, name))
                .collect(Collectors.joining(" "));
        return new C2bCall(
                field(call, "BusinessShortCode", "\\d{1,12}"),
                new Reported(
                        MovementKind.PAYMENT,
                        reference,
                        time(call),
                        rounding.money(amount),
                        text(call, "BillRefNumber"),
                        payer,
                        text(call, "TransactionType"),
                        null));
    }

    private static Instant time(JsonNode call) {
        try {
            return LocalDateTime.parse(field(call, "TransTime", "20\\d{12}"), TIME)
                    .atZone(KENYA)
                    .toInstant();
        } catch (DateTimeParseException noSuchTime) {
            throw malformed("TransTime");
        }
    }

    private static String field(JsonNode call, String name, String shape) {
        String value = text(call, name).strip();
        if (!value.matches(shape)) {
            throw malformed(name);
        }
        return value;
    }

    private static String text(JsonNode call, String name) {
        JsonNode value = call.path(name);
        if (value.isBigDecimal() && Math.abs(value.decimalValue().scale()) < 20) {
            return value.decimalValue().toPlainString();
        }
        return value.isTextual() || value.isNumber() ? value.asText() : "";
    }

    private static Refusal malformed(String name) {
        return Refusal.invalid("mobilemoney.mpesa.badField", name).at(name);
    }
}
