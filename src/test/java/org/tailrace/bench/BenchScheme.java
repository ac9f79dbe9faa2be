package org.tailrace.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.Random;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tailrace.testing.Program;
import org.tailrace.testing.RealVillage;

/** A scheme that is filled through the API alone: three price blocks, tax, and routes of 100 households. */
final class BenchScheme {
    private final Program program;
    private final String path;
    private final int accounts;
    private YearMonth month;
    private int monthsBilled;

    /** @param monthsAgo when its books start */
    BenchScheme(Program program, String code, int accounts, int monthsAgo) throws IOException {
        this.program = program;
        this.path = "schemes/" + code + "/";
        this.accounts = accounts;
        this.month = YearMonth.now(ZoneOffset.UTC).minusMonths(monthsAgo);
        try (Wire wire = new Wire(program)) {
            wire.post(
                    "schemes",
                    "{'code': '%s', 'name': 'Bench', 'currency': 'USD', 'timeZone': 'UTC', 'booksStart': '%s', 'fourEyes': false}"
                            .formatted(code, month));
            wire.post(
                    path + "tariffs",
                    "{'code': 'DOM', 'validFrom': '" + month.atDay(1)
                            + "', 'fixedMonthly': '1.00', 'taxPercent': '10', 'blocks': [{'upToKwh': 10, 'price': '0.10'}, {'upToKwh': 50, 'price': '0.22'}, {'price': '0.30'}]}");
            wire.upload(
                    path + "imports/customers",
                    file(
                            "account,name,tariff,meter,digits,route",
                            n -> "A" + n + ",Household " + n + ",DOM,M" + n + ",5,R" + n % (accounts / 100)));
        }
    }

    /** Reads and bills the next month, and returns the bills issued in a second. */
    double billNextMonth() throws Exception {
        monthsBilled++;
        try (Wire wire = new Wire(program)) {
            wire.upload(
                    path + "imports/readings",
                    file("meter,date,reading", n -> "M" + n + "," + month.atDay(28) + "," + monthsBilled * kwh(n)));
            double seconds = Stopwatch.seconds(
                    () -> assertThat(wire.post(path + "bill-runs", "{'period': '" + month + "', 'issue': true}"))
                            .contains("\"bills\":" + accounts + ","));
            month = month.plusMonths(1);
            return accounts / seconds;
        }
    }

    /** All but one household in twenty pay for the month last billed, which is then closed. */
    void collectAndClose() throws IOException {
        Stopwatch.rate(client -> {
            try (Wire wire = new Wire(program)) {
                for (int n = 1 + client; n <= accounts; n += Stopwatch.CLIENTS) {
                    if (n % 20 != 0) {
                        pay(wire, n, billed(kwh(n)), ", 'date': '" + month.atDay(1) + "'");
                    }
                }
                return 0;
            }
        });
        try (Wire wire = new Wire(program)) {
            wire.post(path + "periods/" + lastBilled() + "/close", "{}");
        }
    }

    /** Part payments to accounts drawn at random. */
    double paymentsPerSecond(int seconds) {
        return Stopwatch.rate(client -> {
            Random random = new Random(client);
            try (Wire wire = new Wire(program)) {
                return Stopwatch.repeat(
                        seconds, () -> pay(wire, 1 + random.nextInt(accounts), new BigDecimal("0.10"), ""));
            }
        });
    }

    YearMonth lastBilled() {
        return month.minusMonths(1);
    }

    private void pay(Wire wire, int account, BigDecimal amount, String more) throws IOException {
        wire.post(
                path + "payments",
                "{'id': '" + UUID.randomUUID() + "', 'account': 'A" + account + "', 'amount': '" + amount + "'" + more
                        + "}");
    }

    private static int kwh(int account) {
        return 1 + account % 80;
    }

    private static BigDecimal billed(int kwh) {
        return RealVillage.price(kwh).multiply(new BigDecimal("1.1")).setScale(2, RoundingMode.HALF_UP);
    }

    private String file(String header, IntFunction<String> row) {
        return IntStream.rangeClosed(1, accounts).mapToObj(row).collect(Collectors.joining("\n", header + "\n", "\n"));
    }
}
