package com.rollquote.jobs.work;

import com.rollquote.jobs.outbox.JobMessage;
import com.rollquote.model.request.RefusalException;
import io.opentelemetry.api.trace.SpanKind;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;

/** Runs the step that a message asks for, if it is still to do, and fails the quote when its tries are used up. */
final class Delivery implements Consumer<JobMessage> {

    private static final Duration TIME_TO_MAKE_WAY = Duration.ofSeconds(1);

    private final QueuedJobs jobs;
    private final LastTries lastTries;
    private final Consumer<Job> step;

    Delivery(QueuedJobs jobs, LastTries lastTries, Consumer<Job> step) {
        this.jobs = jobs;
        this.lastTries = lastTries;
        this.step = step;
    }

    @Override
    public void accept(JobMessage message) {
        boolean settled;
        do {
            settled = jobs.begin(message)
                    .map(job -> job.trail()
                            .inSpan("process " + message.topic(), SpanKind.CONSUMER, () -> settle(message, job)))
                    .orElse(true);
        } while (!settled);
    }

    /** Returns false if another try is due. */
    private boolean settle(JobMessage message, Job job) {
        if (job.isOutOfTries()) {
            jobs.convict(message);
            return true;
        }
        if (!lastTries.admitAhead(job, TIME_TO_MAKE_WAY)) {
            jobs.putOff(message);
            return true;
        }
        try {
            step.accept(job);
        } catch (RefusalException refusal) {
            jobs.fail(message, Failure.refused(refusal));
        } catch (CancellationException shutdown) {
            throw shutdown;
        } catch (RuntimeException | Error e) {
            job.reportFailure(e);
            if (!job.isLastTry()) {
                return false;
            }
            jobs.fail(message, Failure.threw(e));
        } finally {
            lastTries.leave(job);
        }
        return true;
    }
}
