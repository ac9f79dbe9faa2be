package org.tailrace.field.records;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.arc.All;
import jakarta.inject.Singleton;
import jakarta.validation.Validator;
import java.util.List;
import java.util.Optional;
import org.tailrace.platform.json.JsonErrors;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;
import org.tailrace.platform.text.Violations;

/** Pairs a record's body with the handler of its kind. */
@Singleton
class Handlers {
    /** A body that has been read and checked, ready to be entered. */
    record Understood<T extends Record>(RecordHandler<T> handler, T body) {
        RecordHandler.Gist gist() {
            return handler.gist(body);
        }

        Optional<Text> objection(RecordHandler.Making making) {
            return handler.objection(making, body);
        }

        RecordHandler.Entered enter(RecordHandler.Making making) {
            return handler.enter(making, body);
        }
    }

    private final List<RecordHandler<?>> handlers;
    private final ObjectMapper mapper;
    private final Validator validator;

    Handlers(@All List<RecordHandler<?>> handlers, ObjectMapper mapper, Validator validator) {
        this.handlers = handlers;
        this.mapper = mapper;
        this.validator = validator;
    }

    Understood<?> read(RecordKind kind, JsonNode body) {
        RecordHandler<?> handler = handlers.stream()
                .filter(each -> each.kind() == kind && body.isObject())
                .findFirst()
                .orElseThrow(() -> Refusal.invalid("field.held.notUnderstood"));
        return read(handler, body);
    }

    private <T extends Record> Understood<T> read(RecordHandler<T> handler, JsonNode body) {
        try {
            T read = mapper.treeToValue(body, handler.bodyType());
            Violations.check(validator, read);
            return new Understood<>(handler, read);
        } catch (JsonProcessingException e) {
            throw JsonErrors.refusal(e);
        }
    }
}
