package com.rollquote.sheets;

import com.rollquote.model.json.StoredJson;
import com.rollquote.model.length.Length;
import com.rollquote.model.plan.CutListPlan;
import com.rollquote.model.plan.Plan;
import com.rollquote.model.solving.Solution;
import com.rollquote.sheets.job.Job;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A request and a plan for it. The plans are laid by simple rules: a sheet shows what it is given. */
record Example(String request, Plan plan) {
    Solution solution(String... notes) {
        return new Solution(plan, Map.of(0, 1L), List.of(notes), true, null);
    }

    Job job() {
        return Job.of(request, solution(), null, true);
    }

    CutSheet sheet() {
        return CutSheet.of(request, solution(), null, true);
    }

    /** Strips of 2.1 m for each name: six of each, on three rolls of 5 m. */
    static Example stripsNamed(String unit, String... names) {
        Length length = Length.millimetres(2100);
        List<Object> lines = new ArrayList<>();
        List<CutListPlan.Rolls> rolls = new ArrayList<>();
        for (String name : names) {
            rolls.add(new CutListPlan.Rolls(
                    3,
                    List.of(
                            new CutListPlan.Cut(lines.size(), Length.ZERO, length),
                            new CutListPlan.Cut(lines.size(), length, length))));
            lines.add(Map.of("name", name, "length", "2.1 m", "quantity", 6));
        }
        return new Example(
                StoredJson.write(Map.of(
                        "kind",
                        "strips",
                        "unit",
                        unit,
                        "products",
                        List.of(Map.of("rollLength", "5 m")),
                        "strips",
                        lines)),
                new CutListPlan(0, rolls));
    }
}
