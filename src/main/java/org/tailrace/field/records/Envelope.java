package org.tailrace.field.records;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tailrace.field.phones.Phone;

/** A record as a phone sent it. Nothing here refuses: what cannot be understood must still be kept. */
final class Envelope {
    static final int MOST_SERIAL = 999_999;
    private static final Pattern ID = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");
    private static final String PHOTOS = "photos";

    private final JsonNode sent;

    Envelope(JsonNode sent) {
        this.sent = sent;
    }

    Optional<UUID> id() {
        return Optional.of(sent.path("id").asText())
                .filter(ID.asMatchPredicate())
                .map(UUID::fromString);
    }

    RecordKind kind() {
        return RecordKind.named(sent.path("kind").asText());
    }

    JsonNode body() {
        return sent.path("body");
    }

    /** Not so if the phone was set up again, after a restore, while this was waiting. */
    boolean wasMadeOn(Phone phone) {
        return sent.path("phone").asLong(phone.number()) == phone.number();
    }

    /** Its place in the phone's series of provisional receipts. */
    @Nullable
    Integer serialOn(Phone phone) {
        long serial = sent.path("receipt").asLong();
        return kind() == RecordKind.CASH && wasMadeOn(phone) && serial >= 1 && serial <= MOST_SERIAL
                ? (int) serial
                : null;
    }

    /** A record with no time was made now. None is older than its phone. */
    PhoneClock clock(Phone phone, PhoneClock.Meeting now) {
        long phoneTime = sent.path("phoneTime").asLong(now.phone());
        long setUp = wasMadeOn(phone) ? phone.setUpAt().toEpochMilli() : 0;
        JsonNode met = sent.path("lastMeeting");
        long office = Math.max(met.path("office").asLong(setUp), 0);
        long behind = met.has("phone") ? office - met.path("phone").asLong() : now.office() - now.phone();
        long earliest = Math.min(Math.max(office, setUp), now.office());
        return PhoneClock.of(phoneTime, new PhoneClock.Meeting(earliest, earliest - behind), now);
    }

    /** By what each shows. One that is not Base64 is empty. */
    Map<String, byte[]> photos() {
        Map<String, byte[]> photos = new LinkedHashMap<>();
        sent.path(PHOTOS)
                .properties()
                .forEach(photo ->
                        photos.put(photo.getKey(), decoded(photo.getValue().asText())));
        return photos;
    }

    /** All but the photos, which are kept as attachments. */
    JsonNode content() {
        JsonNode content = sent.deepCopy();
        return content instanceof ObjectNode fields ? fields.without(PHOTOS) : content;
    }

    private static byte[] decoded(String base64) {
        try {
            return Base64.getDecoder().decode(base64);
        } catch (IllegalArgumentException damaged) {
            return new byte[0];
        }
    }
}
