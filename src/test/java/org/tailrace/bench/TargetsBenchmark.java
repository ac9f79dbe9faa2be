package org.tailrace.bench;

import static org.tailrace.bench.Stopwatch.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tailrace.testing.Launch;
import org.tailrace.testing.Program;
import org.tailrace.testing.Village;

/** Not an everyday test: {@code bench/targets} runs it, on the packaged program. */
class TargetsBenchmark {
    private static final int ACCOUNTS = Integer.getInteger("accounts", 100_000);
    private static final int MONTHS = Integer.getInteger("months", 120);
    private static final int HOUSEHOLDS = 1_500;
    private static final int SECONDS = 10;
    private static final int VISITS = 100;
    private static final List<String> EVERYDAY_PAGES = List.of(
            "",
            "/figures",
            "/desk?q=Household+77",
            "/desk/A77",
            "/customers",
            "/customers/A80",
            "/receipts",
            "/billing",
            "/bills",
            "/bills/1",
            "/readings",
            "/readings?route=1",
            "/arrears",
            "/chasing",
            "/meters",
            "/vouchers",
            "/cash",
            "/approvals",
            "/maintenance");

    private static Program serve(Path folder) throws Exception {
        return new Program(Launch.CHECKOUT.withBootstrapKey(), Program.freePort(), "serve", folder.resolve("data"));
    }

    @Test
    void large(@TempDir Path folder) throws Exception {
        double bareBills;
        double barePayments;
        try (BarePostgres bare = new BarePostgres(folder.resolve("bare"), ACCOUNTS)) {
            bareBills = bare.billsPerSecond();
            barePayments = bare.paymentsPerSecond(SECONDS);
            report("Bare PostgreSQL", "%,.0f bills/s, %,.0f payments/s", bareBills, barePayments);
        }
        try (Program program = serve(folder)) {
            BenchScheme tenth = new BenchScheme(program, "tenth", ACCOUNTS / 10, 6);
            BenchScheme whole = new BenchScheme(program, "whole", ACCOUNTS, 6);
            // The first month and the first payments warm the JVM up.
            tenth.billNextMonth();
            whole.billNextMonth();
            double tenthsBills = tenth.billNextMonth();
            double bills = whole.billNextMonth();
            report("Bill run", "%,.0f bills/s, %.2f of bare", bills, bills / bareBills);
            tenth.paymentsPerSecond(4 * SECONDS);
            double payments = whole.paymentsPerSecond(SECONDS);
            report("Payments, 8 clients", "%,.0f/s, %.2f of bare", payments, payments / barePayments);
            report(
                    "Cost with ten times the accounts",
                    "bill %.2f, payment %.2f",
                    tenthsBills / bills,
                    paymentCost(whole, tenth));
        }
    }

    @Test
    void village(@TempDir Path folder) throws Exception {
        BenchScheme old;
        try (Program program = serve(folder)) {
            old = new BenchScheme(program, "old", HOUSEHOLDS, MONTHS + 5);
            BenchScheme young = new BenchScheme(program, "young", HOUSEHOLDS, 6);
            old.billNextMonth();
            for (int month = 1; month < MONTHS; month++) {
                old.collectAndClose();
                old.billNextMonth();
            }
            young.billNextMonth();
            double[] billCosts = new double[5];
            for (int month = 0; month < billCosts.length; month++) {
                old.collectAndClose();
                young.collectAndClose();
                billCosts[month] = young.billNextMonth() / old.billNextMonth();
            }
            Arrays.sort(billCosts);
            report(
                    "Cost after " + MONTHS + " months",
                    "bill %.2f, payment %.2f",
                    billCosts[2],
                    paymentCost(old, young));
            try (Wire wire = new Wire(program)) {
                wire.post(
                        "users",
                        "{'username': 'manager', 'fullName': 'Manager', 'password': '" + Village.PASSWORD
                                + "', 'scheme': 'old', 'roles': ['manager']}");
            }
        }
        long start = System.nanoTime();
        try (Program program = serve(folder);
                Wire manager = new Wire(program)) {
            report("Ready after a restart", "%.1f s", (System.nanoTime() - start) / 1e9);
            manager.logIn("manager", Village.PASSWORD);
            for (String page : EVERYDAY_PAGES) {
                report("Page " + page, "%s", visits(() -> manager.get("/s/old" + page)));
            }
            report("Memory after those pages", "%s", memory(program, folder));
            report(
                    "1,500 bills to PDF",
                    "%.1f s",
                    Stopwatch.seconds(() -> manager.get("/s/old/billing/" + old.lastBilled() + "/pdf")));
            report("Memory after printing", "%s", memory(program, folder));
        }
    }

    /** The median of five turns each, so that a pause of the machine is not taken for a difference. */
    private static double paymentCost(BenchScheme scheme, BenchScheme against) {
        return DoubleStream.generate(() -> against.paymentsPerSecond(2) / scheme.paymentsPerSecond(2))
                .limit(5)
                .sorted()
                .toArray()[2];
    }

    private static String visits(Stopwatch.Work visit) throws Exception {
        double[] millis = new double[VISITS];
        for (int i = 0; i < VISITS; i++) {
            millis[i] = 1000 * Stopwatch.seconds(visit);
        }
        double first = millis[0];
        Arrays.sort(millis);
        return "95%% within %.0f ms; median %.0f, the first %.0f"
                .formatted(millis[VISITS * 95 / 100 - 1], millis[VISITS / 2], first);
    }

    private static String memory(Program program, Path folder) throws IOException {
        ProcessHandle postmaster = ProcessHandle.of(
                        Long.parseLong(Files.readAllLines(folder.resolve("data/postgres/data/postmaster.pid"))
                                .get(0)))
                .orElseThrow();
        long java = megabytes(List.of(program.process()));
        long database = megabytes(
                Stream.concat(Stream.of(postmaster), postmaster.children()).toList());
        return "%d MB: Java %d, PostgreSQL %d".formatted(java + database, java, database);
    }

    /** Linux's proportional set size, which counts a shared page once. */
    private static long megabytes(List<ProcessHandle> processes) throws IOException {
        long kilobytes = 0;
        for (ProcessHandle process : processes) {
            kilobytes += Files.readAllLines(Path.of("/proc/" + process.pid() + "/smaps_rollup")).stream()
                    .filter(line -> line.startsWith("Pss:"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                    .sum();
        }
        return kilobytes / 1024;
    }
}
