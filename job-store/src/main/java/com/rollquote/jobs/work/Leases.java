package com.rollquote.jobs.work;

import com.rollquote.jobs.database.Database;
import com.rollquote.jobs.history.History;
import com.rollquote.jobs.history.HistoryPoint;
import com.rollquote.jobs.outbox.JobMessage;
import com.rollquote.jobs.telemetry.Milestone;
import com.rollquote.model.demand.Worker;
import com.rollquote.model.result.Appraisal;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The writes to a quote under improvement. Each holds only while the quote is unfinished and the writer's fence is the
 * latest, so a worker that was frozen or cut off can do no harm. All times are PostgreSQL's.
 */
final class Leases {
    private static final String HELD = "id = ? and fence = ? and status = 'solving'";
    private static final String WAITING =
            "status = 'solving' and topic = ? and (leased_until is null or leased_until < now()) and (tries < ? or tries >= %d)"
                    .formatted(Job.MAX_TRIES);

    private static final String TAKE = """
            update quote set fence = fence + 1, tries = tries + 1, leased_until = now() + ? * interval '1 millisecond'
            where id = (select id from quote where %s order by solver_millis, serial limit 1 for no key update skip locked)
            returning %s""".formatted(WAITING, Job.COLUMNS);

    private static final String LEAST_WAITING =
            "select solver_millis from quote where %s order by solver_millis limit 1".formatted(WAITING);

    private static final String RENEW = """
            update quote set leased_until = now() + ? * interval '1 millisecond', solver_millis = ?
            where %s and leased_until is not null and %s""".formatted(HELD, Database.WITHOUT_FLUSH);

    /** Row comparison ranks by cost, then by bound. */
    private static final String SAVE = recorded("""
            update quote set solution = ?, result = ?, summary = ?, has_plan = ?, cost = ?, cost_bound = ?, revision = revision + 1
            where %s and (?::numeric, -?::numeric) < (cost, -cost_bound)
            returning %s""".formatted(HELD, Milestone.COLUMNS));

    private static final String FINISH_WITH_PLAN = recorded("""
            update quote set solution = ?, result = ?, summary = ?, has_plan = ?, cost = ?, cost_bound = ?, revision = revision + 1,
                status = 'done', finished_at = now(), leased_until = null
            where %s and (?::numeric, -?::numeric) <= (cost, -cost_bound)
            returning %s""".formatted(HELD, Milestone.COLUMNS));

    private static final String END = """
            update quote set status = ?, error = ?, finished_at = now(), leased_until = null, revision = revision + 1
            where %s returning %s""".formatted(HELD, Milestone.COLUMNS);

    private static final String RELEASE = """
            update quote set leased_until = null, solver_millis = ?, tries = greatest(tries - ?, 0)
            where %s and leased_until is not null""".formatted(HELD);

    private static final String PARDON =
            "update quote set tries = greatest(tries - 1, 0) where id = ? and fence > ? and status = 'solving'";

    private final Database database;
    private final String topic;
    private final Duration term;

    Leases(Database database, Worker worker, Duration term) {
        this.database = database;
        this.topic = JobMessage.topicOf(worker);
        this.term = term;
    }

    /** The plan and its point in the history are one statement. */
    private static String recorded(String update) {
        return "with planned as (%s), %s select * from planned".formatted(update, History.ADD_POINT);
    }

    Duration term() {
        return term;
    }

    /** Leases the waiting job that has had the least solver time, and counts a try. One with no try left is given too. */
    Optional<Job> take(int highestTry) {
        return database.row(TAKE, Job::read, term.toMillis(), topic, highestTry);
    }

    /** The solver time of the job that {@link #take} would give. */
    Optional<Duration> leastWaiting(int highestTry) {
        return database.row(LEAST_WAITING, row -> Duration.ofMillis(row.getLong(1)), topic, highestTry);
    }

    /** Returns false if the job is no longer the caller's. A lapsed lease that nobody took is still good. */
    boolean renew(Job job, Duration solverTime) {
        return database.change(RENEW, term.toMillis(), solverTime.toMillis(), job.quoteId(), job.fence());
    }

    /** Stores the plan if it beats the stored one, or equals it with a better bound. */
    boolean save(Job job, CheckedPlan plan) {
        return write(SAVE, job, plan);
    }

    /** Ends the quote with this plan, or with the stored one if that is better. */
    boolean finish(Job job, CheckedPlan plan) {
        return write(FINISH_WITH_PLAN, job, plan) || advance(END, "done", null, job.quoteId(), job.fence());
    }

    boolean fail(Job job, Failure failure) {
        return advance(END, "failed", failure.json(), job.quoteId(), job.fence());
    }

    /** Fails a job whose last try ended with the death of its worker. */
    boolean convict(Job job) {
        return fail(job, Failure.crashed()) && Acquittal.ofOthersOn(topic, database);
    }

    /** Lets the job wait for a slot again. The turn does not count as a try. */
    boolean handBack(Job job, Duration solverTime) {
        return database.change(RELEASE, solverTime.toMillis(), 1, job.quoteId(), job.fence());
    }

    /** Lets the job wait for a slot again, one try the poorer. */
    boolean abandon(Job job, Duration solverTime) {
        return database.change(RELEASE, solverTime.toMillis(), 0, job.quoteId(), job.fence());
    }

    /** Gives back the try of a worker that lost its lease and lived: an outage or a pause is not the job's fault. */
    boolean pardon(Job job) {
        return database.change(PARDON, job.quoteId(), job.fence());
    }

    private boolean write(String sql, Job job, CheckedPlan plan) {
        Appraisal appraisal = plan.appraisal;
        return job.trail()
                .storingPlan(() -> advance(
                        sql,
                        plan.solutionJson,
                        appraisal.resultJson(),
                        appraisal.summaryJson(),
                        appraisal.hasPlan(),
                        appraisal.cost(),
                        appraisal.costBound(),
                        job.quoteId(),
                        job.fence(),
                        appraisal.cost(),
                        appraisal.costBound(),
                        HistoryPoint.jsonOf(appraisal.summary())));
    }

    /** Returns whether the statement took effect. */
    private boolean advance(String sql, @Nullable Object... values) {
        Optional<Milestone> reached = database.row(sql, Milestone::read, values);
        reached.ifPresent(Milestone::reportIfFinished);
        return reached.isPresent();
    }
}
