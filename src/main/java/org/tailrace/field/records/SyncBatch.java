package org.tailrace.field.records;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.databind.JsonNode;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * Some of a phone's waiting records, oldest first. They travel together, but each is stored and answered on its own.
 *
 * @param phoneTime the phone's clock as it sends, in milliseconds since 1970
 * @param lastReceipt the last provisional receipt that it has issued
 * @param lastAcknowledged the id of the newest record that it has had an answer to
 */
@JsonIgnoreProperties(ignoreUnknown = true)
public record SyncBatch(
        @Nullable Long phoneTime,
        @Nullable @PositiveOrZero @Max(Envelope.MOST_SERIAL) Integer lastReceipt,
        @Nullable UUID lastAcknowledged,

        @NotNull @Size(max = 500) @Schema(type = SchemaType.ARRAY, implementation = Object.class)
        List<JsonNode> records) {}
