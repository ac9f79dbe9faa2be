package org.tailrace.platform.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.deser.std.StdScalarDeserializer;
import java.io.IOException;
import java.util.function.Function;
import org.tailrace.platform.text.Refusal;

/** Reads a JSON scalar by its text. The parser refuses with a {@link Refusal} that says what was expected. */
public final class TextValues<T> extends StdScalarDeserializer<T> {
    private static final long serialVersionUID = 1L;

    private final transient Function<String, T> parse;

    public TextValues(Class<T> type, Function<String, T> parse) {
        super(type);
        this.parse = parse;
    }

    @Override
    public T deserialize(JsonParser parser, DeserializationContext context) throws IOException {
        if (!parser.currentToken().isScalarValue()) {
            throw Refusal.invalid("platform.input.wrongKind");
        }
        return parse.apply(parser.getText().strip());
    }
}
