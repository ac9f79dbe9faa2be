package org.tailrace.backup;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.response.Response;
import java.sql.SQLException;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tailrace.backup.tables.Statements;
import org.tailrace.testing.Program;

/** Four desks that work at once, and remember what they were told was saved. */
final class BusyOffice {
    private static final YearMonth FIRST_MONTH = YearMonth.of(2000, 1);
    private static final int BILLED = 150;
    private static final int IMPORTED = 20;

    /** So that the months last for fifty crashes. */
    private static final int MOST_STEPS_OF_BILLING = 10;

    /**
     * One write, which can be sent again.
     *
     * @param rows a query that counts what it leaves: {@code whole} if it was done, and otherwise none
     * @param inBatches a bill run, which commits as it goes
     */
    private record Write(Function<Program, Response> send, String rows, int whole, boolean inBatches) {}

    /** Its writes follow one another, so only its last can be in doubt. */
    private static final class Desk {
        final IntFunction<Write> next;
        final int mostInARound;
        final List<Write> acknowledged = new ArrayList<>();
        final AtomicInteger thisRound = new AtomicInteger();
        Write inDoubt;

        Desk(IntFunction<Write> next, int mostInARound) {
            this.next = next;
            this.mostInARound = mostInARound;
        }
    }

    private final Map<String, Desk> desks = new TreeMap<>(Map.of(
            "payments", new Desk(BusyOffice::payment, Integer.MAX_VALUE),
            "token sales", new Desk(BusyOffice::sale, Integer.MAX_VALUE),
            "imports", new Desk(BusyOffice::customers, 20),
            "readings and bill runs", new Desk(BusyOffice::billing, MOST_STEPS_OF_BILLING)));
    private final Set<String> tokens = ConcurrentHashMap.newKeySet();
    private final List<CompletableFuture<Void>> working = new ArrayList<>();
    private volatile boolean powerIsOn;

    BusyOffice(Program program) {
        TinyScheme.found(program, FIRST_MONTH.toString());
        TinyScheme.sent(TinyScheme.upload(
                program, "customers", file("account,name,tariff,meter", "H%1$d,Household,DOM,HM%1$d", BILLED)));
    }

    /** Returns once every desk has had a write acknowledged. */
    void begin(Program program) throws InterruptedException {
        powerIsOn = true;
        for (Desk desk : desks.values()) {
            desk.thisRound.set(0);
            working.add(CompletableFuture.runAsync(() -> work(desk, program), work -> new Thread(work).start()));
        }
        while (desks.values().stream().anyMatch(desk -> desk.thisRound.get() == 0)
                && working.stream().noneMatch(CompletableFuture::isCompletedExceptionally)) {
            Thread.sleep(20);
        }
    }

    /** From now on a write may fail. */
    void expectACrash() {
        powerIsOn = false;
    }

    /** Returns the desks that were cut off in the middle of a write. */
    List<String> end() {
        working.forEach(CompletableFuture::join);
        working.clear();
        return desks.keySet().stream()
                .filter(name -> desks.get(name).inDoubt != null)
                .toList();
    }

    /** What was acknowledged is there, before anything is sent again; what was in doubt is whole or absent. */
    void assertNothingLost(Statements sql) throws SQLException {
        for (Desk desk : desks.values()) {
            for (Write write : desk.acknowledged) {
                assertThat(count(sql, write.rows())).as(write.rows()).isEqualTo(write.whole());
            }
            if (desk.inDoubt != null && !desk.inDoubt.inBatches()) {
                assertThat(count(sql, desk.inDoubt.rows()))
                        .as(desk.inDoubt.rows())
                        .isIn(0, desk.inDoubt.whole());
            }
        }
        assertThat(new HashSet<>(sql.texts("select tokens from token_issue"))).containsAll(tokens);
    }

    void repeatWhatWasInDoubt(Program program) {
        desks.values().stream()
                .filter(desk -> desk.inDoubt != null)
                .forEach(desk ->
                        acknowledge(desk, TinyScheme.sent(desk.inDoubt.send().apply(program))));
    }

    /** Nothing is there twice, and no number is skipped. */
    void assertExact(Statements sql) throws SQLException {
        assertNothingLost(sql);
        int sales = desks.get("token sales").acknowledged.size();
        assertThat(count(sql, "receipt"))
                .isEqualTo(desks.get("payments").acknowledged.size() + sales);
        assertThat(count(sql, "token_issue")).isEqualTo(sales).isEqualTo(tokens.size());
        for (String table : List.of("receipt", "bill", "token_issue", "journal_entry", "audit_event")) {
            assertThat(sql.holds("count(*) = coalesce(max(number), 0) from " + table))
                    .as("gapless " + table)
                    .isTrue();
        }
    }

    @Override
    public String toString() {
        return desks.entrySet().stream()
                .map(desk -> desk.getValue().acknowledged.size() + " " + desk.getKey())
                .collect(Collectors.joining(", "));
    }

    private void work(Desk desk, Program program) {
        while (powerIsOn && desk.thisRound.get() < desk.mostInARound) {
            desk.inDoubt = desk.next.apply(desk.acknowledged.size());
            Response reply;
            try {
                reply = desk.inDoubt.send().apply(program);
            } catch (Exception cutOff) {
                assertThat(powerIsOn).as(cutOff.toString()).isFalse();
                return;
            }
            if (!powerIsOn && reply.statusCode() >= 500) {
                return;
            }
            acknowledge(desk, TinyScheme.sent(reply));
        }
    }

    private void acknowledge(Desk desk, Response reply) {
        if (desk == desks.get("token sales")) {
            tokens.add(String.join(" ", reply.jsonPath().getList("tokens", String.class)));
        }
        desk.acknowledged.add(desk.inDoubt);
        desk.inDoubt = null;
        desk.thisRound.incrementAndGet();
    }

    /** Each has an amount of its own, to be known by. */
    private static Write payment(int number) {
        String fields = TinyScheme.id()
                + "'account': 'H1', 'amount': '%d.01', 'date': '%s', 'method': 'cash'"
                        .formatted(number, FIRST_MONTH.atDay(2));
        return new Write(
                program -> TinyScheme.post(program, TinyScheme.PATH + "payments", fields),
                "journal_line where customer_id is not null and posted_on = '2000-01-02' and amount = -" + number
                        + ".01",
                1,
                false);
    }

    private static Write sale(int number) {
        String fields = TinyScheme.id() + "'meter': 'P1', 'amount': '3.00'";
        return new Write(
                program -> TinyScheme.post(program, TinyScheme.PATH + "vends", fields),
                "token_issue where number = " + (number + 1),
                1,
                false);
    }

    /** Connected long after the months that are being billed. */
    private static Write customers(int number) {
        String file = file("account,name,tariff,connected_on", "N" + number + "-%d,Newcomer,DOM,2025-06-01", IMPORTED);
        return new Write(
                program -> TinyScheme.upload(program, "customers", file),
                "customer where account like 'N" + number + "-%'",
                IMPORTED,
                false);
    }

    private static Write billing(int step) {
        YearMonth month = FIRST_MONTH.plusMonths(step / 2);
        if (step % 2 == 0) {
            String file =
                    file("meter,date,reading", "HM%d," + month.atEndOfMonth() + "," + (step / 2 + 1) * 10, BILLED);
            return new Write(
                    program -> TinyScheme.upload(program, "readings", file),
                    "reading where read_on = '" + month.atEndOfMonth() + "'",
                    BILLED,
                    false);
        }
        return new Write(
                program -> TinyScheme.post(
                        program, TinyScheme.PATH + "bill-runs", "'period': '" + month + "', 'issue': true"),
                "bill where total = 3 and period = '" + month + "'",
                BILLED,
                true);
    }

    private static String file(String header, String row, int rows) {
        return IntStream.rangeClosed(1, rows)
                .mapToObj(row::formatted)
                .collect(Collectors.joining("\n", header + "\n", "\n"));
    }

    private static int count(Statements sql, String rows) throws SQLException {
        return sql.list("select count(*) from " + rows, row -> row.getInt(1)).get(0);
    }
}
