package org.tailrace.platform.jobs;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.arc.All;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jboss.logging.Logger;
import org.tailrace.platform.access.Actor;
import org.tailrace.platform.access.Errands;
import org.tailrace.platform.access.Scheme;
import org.tailrace.platform.access.SchemeDirectory;
import org.tailrace.platform.access.Transactions;
import org.tailrace.platform.database.Sql;

/** Runs each {@link Job} when it is due, on whichever node first takes its turn. */
@Singleton
public class Jobs {
    private static final Logger LOG = Logger.getLogger(Jobs.class);

    /** Who the audit trail names for work that Tailrace does by itself. */
    public static final Actor PROGRAM = Actor.withEveryRole("job:tailrace");

    private final List<Job> jobs;
    private final SchemeDirectory schemes;
    private final Errands errands;
    private final Transactions transactions;
    private final Sql sql;
    private final Clock clock;
    private final MeterRegistry metrics;

    Jobs(
            @All List<Job> jobs,
            SchemeDirectory schemes,
            Errands errands,
            Transactions transactions,
            Sql sql,
            Clock clock,
            MeterRegistry metrics) {
        this.jobs = jobs;
        this.schemes = schemes;
        this.errands = errands;
        this.transactions = transactions;
        this.sql = sql;
        this.clock = clock;
        this.metrics = metrics;
    }

    @Scheduled(every = "15s", delayed = "15s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void runAllDue() {
        for (Scheme scheme : schemes.all()) {
            jobs.forEach(job -> runIfDue(job, scheme, clock));
        }
    }

    /** A job that fails is logged, stops no other, and is tried again after its pause. */
    public void runIfDue(Job job, Scheme scheme, Clock time) {
        try {
            errands.run(PROGRAM, scheme, time, () -> {
                if (takeTurn(job, scheme, time.instant())) {
                    job.run();
                    metrics.counter("tailrace.jobs", "job", job.name(), "outcome", "done")
                            .increment();
                }
                return job;
            });
        } catch (RuntimeException e) {
            metrics.counter("tailrace.jobs", "job", job.name(), "outcome", "failed")
                    .increment();
            LOG.warnf(e, "The job %s failed for the scheme %s", job.name(), scheme.code());
        }
    }

    /**
     * A last run far in the future was dated by a wrong clock, and must not stop the job until then. The first condition
     * spares the disk a write when nothing is due; the second decides between two nodes.
     */
    private boolean takeTurn(Job job, Scheme scheme, Instant now) {
        Instant due = now.minus(job.pause());
        Instant wrong = now.plus(Duration.ofHours(1));
        int taken = transactions.writeAside(
                scheme, () -> sql.execute("""
                insert into job_run as last (job, ran_at)
                select ?, ? where not exists (select from job_run where job = ? and ran_at > ? and ran_at <= ?)
                on conflict (scheme_id, job) do update set ran_at = excluded.ran_at
                where last.ran_at <= ? or last.ran_at > ?""", job.name(), now, job.name(), due, wrong, due, wrong));
        return taken == 1;
    }
}
