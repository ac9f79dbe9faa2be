package org.tailrace.platform.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tailrace.platform.database.Settings;
import org.tailrace.platform.text.Refusal;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.Village;

@QuarkusTest
class SharedTurnsTest extends ServerTest {
    record Word(String text) {}

    @Inject
    SharedTurns turns;

    @Inject
    Settings settings;

    @Inject
    Transactions transactions;

    private final List<List<String>> batches = new CopyOnWriteArrayList<>();
    private final CompletableFuture<Void> release = new CompletableFuture<>();

    @Test
    void thoseThatWaitShareATurnUnlessTheyTouchTheSameThing() {
        Village village = villages.create();

        var answers = Stream.of("hold", "ant", "bee", "axe", "cow")
                .map(word -> join(village, word))
                .toList();
        release.complete(null);

        assertThat(answers).extracting(CompletableFuture::join).containsExactly("HOLD", "ANT", "BEE", "AXE", "COW");
        assertThat(batches).containsExactly(List.of("hold"), List.of("ant", "bee", "cow"), List.of("axe"));
    }

    @Test
    void aBadOneIsRefusedAloneAndLeavesNothing() {
        Village village = villages.create();

        var answers = Stream.of("hold", "ant", "bad", "cow")
                .map(word -> join(village, word))
                .toList();
        release.complete(null);

        assertThat(answers.get(1).join()).isEqualTo("ANT");
        assertThat(answers.get(3).join()).isEqualTo("COW");
        assertThatThrownBy(answers.get(2)::join).hasCauseInstanceOf(Refusal.class);
        assertThat(batches).contains(List.of("ant", "bad", "cow"));
        assertThat(Stream.of("ant", "bad", "cow").map(word -> stored(village, word)))
                .containsExactly("ant", "", "cow");
    }

    @Test
    void twoPeopleNeverShare() {
        Village village = villages.create();
        Village clerk = village.as(Role.CLERK);
        clerk.run(() -> {});

        var answers = List.of(join(village, "hold"), join(village, "ant"), join(clerk, "bee"));
        release.complete(null);

        assertThat(answers).extracting(CompletableFuture::join).containsExactly("HOLD", "ANT", "BEE");
        assertThat(batches).containsExactlyInAnyOrder(List.of("hold"), List.of("ant"), List.of("bee"));
    }

    private String stored(Village village, String word) {
        return village.call(
                        () -> transactions.read(village.scheme(), () -> settings.get(word, Word.class, new Word(""))))
                .text();
    }

    /** Returns once the write has stopped to wait. Words with the same initial touch the same thing. */
    private CompletableFuture<String> join(Village village, String word) {
        CompletableFuture<String> answer = new CompletableFuture<>();
        Thread thread = new Thread(() -> {
            try {
                answer.complete(village.call(() -> turns.write(new Word(word), List.of(word.charAt(0)), this::store)));
            } catch (RuntimeException e) {
                answer.completeExceptionally(e);
            }
        });
        thread.start();
        Set<String> waits = word.equals("hold") ? Set.of("store") : Set.of("waitingGet", "lead");
        while (thread.isAlive()
                && Stream.of(thread.getStackTrace()).noneMatch(frame -> waits.contains(frame.getMethodName()))) {
            LockSupport.parkNanos(1_000_000);
        }
        return answer;
    }

    private List<String> store(List<Word> words) {
        batches.add(words.stream().map(Word::text).toList());
        release.join();
        words.forEach(word -> settings.put(word.text(), word));
        if (words.contains(new Word("bad"))) {
            throw Refusal.invalid("platform.input.future");
        }
        return words.stream().map(word -> word.text().toUpperCase(Locale.ROOT)).toList();
    }
}
