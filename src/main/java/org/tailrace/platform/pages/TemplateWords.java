package org.tailrace.platform.pages;

import io.quarkus.qute.EngineBuilder;
import io.quarkus.qute.Expression;
import io.quarkus.qute.HtmlEscaper;
import io.quarkus.qute.NamespaceResolver;
import io.quarkus.qute.ResultMapper;
import io.quarkus.qute.Results;
import io.quarkus.qute.TemplateException;
import io.quarkus.qute.TemplateNode;
import io.quarkus.qute.Variant;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import org.tailrace.calc.calendar.Period;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Role;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Text;

/** What templates can call: {@code msg:t} for words, {@code url:to} for links, {@code may:write} for roles. */
@Singleton
class TemplateWords {
    private static final HtmlEscaper ESCAPER = new HtmlEscaper(List.of(Variant.TEXT_HTML));

    /** Numbers, dates, periods, enums and texts are shown for people wherever a template writes one. */
    void configure(@Observes EngineBuilder engine, Messages messages, Pages pages, Caller caller) {
        engine.addResultMapper(new ResultMapper() {
            @Override
            public boolean appliesTo(TemplateNode.Origin origin, Object value) {
                return value instanceof BigDecimal
                        || value instanceof LocalDate
                        || value instanceof Instant
                        || value instanceof Period
                        || value instanceof Enum
                        || value instanceof Text;
            }

            @Override
            public String map(Object value, Expression expression) {
                return ESCAPER.map(messages.show(value), expression);
            }

            @Override
            public int getPriority() {
                return DEFAULT_PRIORITY + 1;
            }
        });
        engine.addNamespaceResolver(namespace(
                "msg",
                (name, values) -> name.equals("show")
                        ? messages.show(values.get(0))
                        : messages.get(
                                values.get(0).toString(),
                                values.subList(1, values.size()).toArray())));
        engine.addNamespaceResolver(namespace(
                "url",
                (name, values) ->
                        name.equals("encode") ? Pages.encode(values.get(0).toString()) : pages.url(values.toArray())));
        engine.addNamespaceResolver(namespace("may", (name, values) -> {
            Role[] roles = values.stream()
                    .map(role -> Role.valueOf(role.toString().toUpperCase(Locale.ROOT)))
                    .toArray(Role[]::new);
            return name.equals("read") ? caller.mayRead(roles) : caller.mayWrite(roles);
        }));
    }

    private static NamespaceResolver namespace(String prefix, BiFunction<String, List<Object>, Object> function) {
        return NamespaceResolver.builder(prefix)
                .resolve(call -> {
                    List<Object> values = new ArrayList<>();
                    for (Expression parameter : call.getParams()) {
                        Object value =
                                call.evaluate(parameter).toCompletableFuture().join();
                        if (Results.isNotFound(value)) {
                            throw new TemplateException(
                                    parameter.toOriginalString() + " is not known at " + parameter.getOrigin());
                        }
                        values.add(value);
                    }
                    return function.apply(call.getName(), values);
                })
                .build();
    }
}
