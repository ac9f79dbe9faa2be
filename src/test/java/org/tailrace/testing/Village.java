package org.tailrace.testing;

import io.restassured.RestAssured;
import io.restassured.http.ContentType;
import io.restassured.specification.RequestSpecification;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.tailrace.platform.access.Actor;
import org.tailrace.platform.access.Role;
import org.tailrace.platform.access.Scheme;
import org.tailrace.platform.requests.Cursor;
import org.tailrace.users.NewUser;

/** One scheme, and who works in it when: {@code village.on("2025-02-03").as(CLERK).call(() -> service.work())}. */
public final class Village {
    public static final String PASSWORD = "correct horse battery";
    static final Actor KEY = Actor.withEveryRole("key:bootstrap");

    private static final Set<String> USERS = ConcurrentHashMap.newKeySet();

    private final Villages beans;
    private final String code;
    private final Clock clock;
    private final Actor actor;

    Village(Villages beans, String code, Clock clock, Actor actor) {
        this.beans = beans;
        this.code = code;
        this.clock = clock;
        this.actor = actor;
    }

    public String code() {
        return code;
    }

    public Scheme scheme() {
        return beans.directory.find(code).orElseThrow();
    }

    /** At noon on that day. A scheme refuses a clock that goes backwards, and HTTP requests run on the real one. */
    public Village on(String day) {
        ZoneId zone = scheme().timeZone();
        return new Village(
                beans,
                code,
                Clock.fixed(LocalDate.parse(day).atTime(12, 0).atZone(zone).toInstant(), zone),
                actor);
    }

    /** As the person with just this role. Otherwise work is done with the bootstrap key. */
    public Village as(Role role) {
        String name = username(role);
        return new Village(
                beans, code, clock, new Actor(name, name, false, Set.of(), Map.of(scheme().id(), Set.of(role))));
    }

    public <T> T call(Supplier<T> work) {
        return beans.errands.run(actor, scheme(), clock, work);
    }

    public void run(Runnable work) {
        call(() -> {
            work.run();
            return true;
        });
    }

    /** Makes the account of the person with this role, and returns their username. */
    public String user(Role role) {
        String name = username(role);
        if (USERS.add(name)) {
            Scheme scheme = scheme();
            // Giving a role is recorded. Dated with the last record, it does not move the scheme's time on.
            Instant last = beans.errands.run(
                    KEY,
                    scheme,
                    clock,
                    () -> beans.audit.events(Cursor.first(1)).items().get(0).recordedAt());
            beans.errands.run(KEY, null, Clock.fixed(last, scheme.timeZone()), () -> {
                beans.users.create(new NewUser(name, name, PASSWORD, false));
                beans.users.setRoles(name, scheme, Set.of(role));
                return name;
            });
        }
        return name;
    }

    /** JSON requests below {@code /api/v1/schemes/code}, with the bootstrap key. */
    public RequestSpecification api() {
        return rootApi().basePath("/api/v1/schemes/" + code);
    }

    public static RequestSpecification rootApi() {
        return RestAssured.given()
                .header("Authorization", "Bearer " + TestDatabase.BOOTSTRAP_KEY)
                .contentType(ContentType.JSON)
                .basePath("/api/v1");
    }

    /** For a scheme whose people were made with it. */
    void knowItsPeople() {
        Arrays.stream(Role.values()).map(this::username).forEach(USERS::add);
    }

    private String username(Role role) {
        return role.name().toLowerCase(Locale.ROOT) + "." + code;
    }
}
