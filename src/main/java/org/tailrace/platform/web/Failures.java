package org.tailrace.platform.web;

import static java.util.Objects.requireNonNullElse;

import io.vertx.ext.web.RoutingContext;
import jakarta.validation.ConstraintViolationException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jboss.resteasy.reactive.server.SimpleResourceInfo;
import org.tailrace.calc.calendar.BeyondCalendar;
import org.tailrace.platform.pages.ErrorPages;
import org.tailrace.platform.postgres.DatabaseTrouble;
import org.tailrace.platform.text.Inputs;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;
import org.tailrace.platform.text.Violations;

/** Answers every failure: with a problem document under {@code /api/}, and with a page elsewhere. */
class Failures {
    private static final Logger LOG = Logger.getLogger(Failures.class);

    private final Messages messages;
    private final ErrorPages pages;

    Failures(Messages messages, ErrorPages pages) {
        this.messages = messages;
        this.pages = pages;
    }

    @ServerExceptionMapper
    Response refused(Refusal refusal, RoutingContext request) {
        return answer(request, refusal.kind().status(), refusal.text(), refusal.faults());
    }

    @ServerExceptionMapper
    Response invalid(ConstraintViolationException invalid, RoutingContext request) {
        return refused(Violations.refusal(invalid.getConstraintViolations()), request);
    }

    @ServerExceptionMapper
    Response beyond(BeyondCalendar beyond, RoutingContext request) {
        return refused(Inputs.refusal(beyond), request);
    }

    @ServerExceptionMapper
    Response unserved(WebApplicationException failure, RoutingContext request) {
        int status = failure.getResponse().getStatus();
        String key = switch (status) {
            case 404 -> "platform.http.notFound";
            case 405 -> "platform.http.method";
            case 406, 415 -> "platform.http.mediaType";
            default -> "platform.http.unreadable";
        };
        return answer(request, status, Text.of(key), List.of());
    }

    @ServerExceptionMapper
    Response failed(Throwable failure, RoutingContext request, SimpleResourceInfo resource) {
        Optional<DatabaseTrouble> trouble = DatabaseTrouble.in(failure);
        if (trouble.isPresent()) {
            LOG.warn(messages.get(trouble.get().text()));
            return answer(request, trouble.get().status(), trouble.get().text(), List.of());
        }
        // Quarkus's reader of plain forms has a fixed limit, and no exception of its own for it.
        if (String.valueOf(failure.getMessage()).startsWith("Param limit of")) {
            return answer(request, 413, Text.of("platform.http.unreadable"), List.of());
        }
        LOG.errorf(failure, "%s %s failed", request.request().method(), RequestLog.route(resource));
        return answer(request, 500, Text.of("platform.http.failed"), List.of());
    }

    private Response answer(RoutingContext request, int status, Text text, List<Refusal.Fault> faults) {
        if (!Gate.isApi(request)) {
            return pages.show(status, text);
        }
        List<Problem.Item> errors = faults.stream().map(this::item).toList();
        String detail = errors.isEmpty() || errors.get(0).row() != null
                ? messages.get(text)
                : errors.stream()
                        .map(error -> error.field() + ": " + error.message())
                        .collect(Collectors.joining(" "));
        String title =
                io.netty.handler.codec.http.HttpResponseStatus.valueOf(status).reasonPhrase();
        return Response.status(status)
                .type("application/problem+json")
                .header(HttpHeaders.WWW_AUTHENTICATE, status == 401 ? "Bearer" : null)
                .header(HttpHeaders.RETRY_AFTER, status == 429 ? 60 : null)
                .entity(new Problem("about:blank", title, status, detail, text.key(), errors))
                .build();
    }

    private Problem.Item item(Refusal.Fault fault) {
        String message = messages.get(fault.text());
        return fault.row() == null
                ? new Problem.Item(fault.field(), null, null, message)
                : new Problem.Item(null, fault.row(), requireNonNullElse(fault.field(), ""), message);
    }
}
