package org.tailrace.platform.web;

import com.fasterxml.jackson.core.JsonProcessingException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.ext.Provider;
import jakarta.ws.rs.ext.ReaderInterceptor;
import jakarta.ws.rs.ext.ReaderInterceptorContext;
import java.io.IOException;
import org.tailrace.platform.json.JsonErrors;
import org.tailrace.platform.text.Refusal;

/** Refuses a missing or unreadable request body with its cause. */
@Provider
class JsonBodies implements ReaderInterceptor {
    @Override
    public Object aroundReadFrom(ReaderInterceptorContext context) throws IOException {
        Object body;
        try {
            body = context.proceed();
        } catch (JsonProcessingException e) {
            throw JsonErrors.refusal(e);
        } catch (NumberFormatException e) {
            throw Refusal.of(Refusal.Kind.MALFORMED, "platform.input.notJson", e.getMessage());
        } catch (WebApplicationException e) {
            throw e.getCause() instanceof JsonProcessingException cause ? JsonErrors.refusal(cause) : e;
        }
        if (body == null) {
            throw Refusal.of(Refusal.Kind.MALFORMED, "platform.input.noBody");
        }
        return body;
    }
}
