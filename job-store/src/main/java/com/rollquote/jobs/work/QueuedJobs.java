package com.rollquote.jobs.work;

import com.rollquote.jobs.database.Database;
import com.rollquote.jobs.database.Outage;
import com.rollquote.jobs.history.History;
import com.rollquote.jobs.history.HistoryPoint;
import com.rollquote.jobs.outbox.JobMessage;
import com.rollquote.jobs.telemetry.Milestone;
import com.rollquote.jobs.telemetry.QuoteTrail;
import com.rollquote.model.demand.Demand;
import com.rollquote.model.json.StoredJson;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The writes to a quote that has no plan yet. Each holds only while the quote still awaits the message that led to it,
 * which is what makes a second delivery harmless. Each waits out an outage.
 */
final class QueuedJobs {
    private static final String AWAITED = "id = ? and status = 'queued' and topic = ?";

    private static final String BEGIN = "update quote set tries = tries + 1 where %s and %s returning %s"
            .formatted(AWAITED, Database.WITHOUT_FLUSH, Job.COLUMNS);

    private static final String PUT_OFF = """
            with spared as (update quote set tries = tries - 1 where %s returning id)
            update outbox set due_at = now() + interval '1 second' where quote_id = (select id from spared)""".formatted(AWAITED);

    private static final String SAVE_DEMAND = """
            with analyzed as (update quote set topic = ?, demand = ?, tries = 0 where %s returning id)
            update outbox set topic = ?, due_at = default, resends = 0 where quote_id = (select id from analyzed)""".formatted(AWAITED);

    private static final String SAVE_FIRST_PLAN = """
            with planned as (
                update quote set
                    solution = ?, result = ?, summary = ?, has_plan = ?, cost = ?, cost_bound = ?, solver_millis = ?,
                    status = case when ? or stop_requested then 'done' else 'solving' end,
                    finished_at = case when ? or stop_requested then now() end,
                    tries = 0, revision = revision + 1
                where id = ? and status = 'queued'
                returning %s),
            cleared as (delete from outbox where quote_id = (select id from planned)),
            %s
            select * from planned""".formatted(Milestone.COLUMNS, History.ADD_POINT);

    private static final String FAIL = """
            with failed as (
                update quote set status = 'failed', error = ?, finished_at = now(), revision = revision + 1
                where %s returning %s),
            cleared as (delete from outbox where quote_id = (select id from failed))
            select * from failed""".formatted(AWAITED, Milestone.COLUMNS);

    private final Database database;
    private final Outage outage;

    QueuedJobs(Database database, Outage outage) {
        this.database = database;
        this.outage = outage;
    }

    /** Counts a try. Empty if the quote is unknown or past this step. */
    Optional<Job> begin(JobMessage message) {
        return outage.waitOut(() -> database.row(BEGIN, Job::read, message.quoteId(), message.topic()));
    }

    /** Takes back a try that was not made, and has the message sent again shortly. */
    void putOff(JobMessage message) {
        change(PUT_OFF, message.quoteId(), message.topic());
    }

    /** Stores the demand with the message for its worker, and returns that message if it is now to be published. */
    Optional<JobMessage> saveDemand(UUID quoteId, Demand demand) {
        JobMessage next = JobMessage.forWorker(demand.worker(), quoteId);
        String topic = JobMessage.forAnalyzer(quoteId).topic();
        boolean saved = change(SAVE_DEMAND, next.topic(), StoredJson.write(demand), quoteId, topic, next.topic());
        return saved ? Optional.of(next) : Optional.empty();
    }

    /** Stores the plan, and either ends the quote or leaves it waiting for a slot. */
    void saveFirstPlan(UUID quoteId, CheckedPlan plan, boolean ends) {
        QuoteTrail.current(quoteId)
                .storingPlan(() -> reach(
                        SAVE_FIRST_PLAN,
                        plan.solutionJson,
                        plan.appraisal.resultJson(),
                        plan.appraisal.summaryJson(),
                        plan.appraisal.hasPlan(),
                        plan.appraisal.cost(),
                        plan.appraisal.costBound(),
                        plan.solverTime.toMillis(),
                        ends,
                        ends,
                        quoteId,
                        // Most quotes end here, and their one point is their summary.
                        ends ? null : HistoryPoint.jsonOf(plan.appraisal.summary())))
                .ifPresent(Milestone::reportFirstPlan);
    }

    /** Fails a job whose last try ended with the death of its process. */
    void convict(JobMessage message) {
        fail(message, Failure.crashed());
        outage.waitOut(() -> Acquittal.ofOthersOn(message.topic(), database));
    }

    void fail(JobMessage message, Failure failure) {
        reach(FAIL, failure.json(), message.quoteId(), message.topic()).ifPresent(Milestone::reportIfFinished);
    }

    private Optional<Milestone> reach(String sql, @Nullable Object... values) {
        return outage.waitOut(() -> database.row(sql, Milestone::read, values));
    }

    private boolean change(String sql, Object... values) {
        return outage.waitOut(() -> database.change(sql, values));
    }
}
