package org.tailrace.cli;

import static java.util.Objects.requireNonNull;

import io.quarkus.runtime.QuarkusApplication;
import jakarta.enterprise.inject.spi.CDI;
import java.time.Clock;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.tailrace.backup.Restored;
import org.tailrace.platform.access.Actor;
import org.tailrace.platform.access.Errands;
import org.tailrace.platform.postgres.DatabaseTrouble;
import org.tailrace.platform.text.Refusal;

/** Starts the application without its pages, does one piece of work as an admin, and ends. */
class AdminTask implements QuarkusApplication {
    private static final Actor OPERATOR = Actor.withEveryRole("cli:tailrace");

    /** Quarkus makes its own instance of the task. */
    private static final AtomicReference<IntSupplier> WORK = new AtomicReference<>(() -> 1);

    private final Errands errands;
    private final Clock clock;

    AdminTask(Errands errands, Clock clock) {
        this.errands = errands;
        this.clock = clock;
    }

    /** The work gives the exit status. */
    static int on(Supplier<DataFolder> data, IntSupplier work) {
        WORK.set(work);
        return Application.visit(data, AdminTask.class);
    }

    static <T> T bean(Class<T> type) {
        return CDI.current().select(type).get();
    }

    /** Prints what came back, and fails if any of its books are unsound. */
    static int report(Restored restored) {
        for (Restored.Checked scheme : restored.schemes()) {
            System.out.println(
                    Words.of(scheme.problems().isEmpty() ? "backup.done.sound" : "backup.done.unsound", scheme.name()));
            scheme.problems().forEach(problem -> System.out.println("  " + problem));
        }
        restored.logins()
                .forEach(login -> System.out.println(
                        Words.of("backup.cli.login", login.user().username(), login.oneTimePassword())));
        restored.notes().forEach(System.out::println);
        return restored.schemes().stream().allMatch(scheme -> scheme.problems().isEmpty()) ? 0 : 1;
    }

    @Override
    public int run(String... arguments) {
        try {
            return errands.run(
                    OPERATOR, null, clock, () -> requireNonNull(WORK.get()).getAsInt());
        } catch (Refusal refusal) {
            System.err.println(Words.of(refusal));
            return 1;
        } catch (RuntimeException failure) {
            DatabaseTrouble trouble = DatabaseTrouble.in(failure).orElseThrow(() -> failure);
            System.err.println(Words.of(trouble.text().key()));
            return 1;
        }
    }
}
