package com.rollquote.jobs.work;

import com.rollquote.model.check.PlanCheck;
import com.rollquote.model.json.StoredJson;
import com.rollquote.model.request.QuoteRequest;
import com.rollquote.model.result.Appraisal;
import com.rollquote.model.solving.Solution;
import java.time.Duration;

/** A solution that has passed the independent check, in the forms in which it is stored. Nothing else is stored. */
final class CheckedPlan {
    final String solutionJson;
    final Appraisal appraisal;
    final Duration solverTime;

    /** @throws InvalidPlanException if the solution does not fulfil the request */
    CheckedPlan(QuoteRequest request, Solution solution, Duration solverTime) {
        PlanCheck.verify(request, solution);
        this.solutionJson = StoredJson.write(solution);
        this.appraisal = Appraisal.of(request, solution, solverTime);
        this.solverTime = solverTime;
    }
}
