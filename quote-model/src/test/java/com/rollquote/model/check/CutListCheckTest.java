package com.rollquote.model.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.rollquote.model.Requests;
import com.rollquote.model.json.StoredJson;
import com.rollquote.model.length.Length;
import com.rollquote.model.plan.CutListPlan;
import com.rollquote.model.request.QuoteRequest;
import com.rollquote.model.result.Appraisal;
import com.rollquote.model.solving.Solution;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CutListCheckTest {
    private static final QuoteRequest REQUEST = Requests.read("""
            {'kind': 'strips', 'unit': 'mm', 'products': [{'rollLength': 100, 'kerf': 2}],
             'strips': [{'length': 60, 'quantity': 3}, {'length': 38, 'quantity': 3}]}""");

    private static Solution solution(long rolls, int secondStart, int secondLength, long bound) {
        List<CutListPlan.Cut> cuts = List.of(
                new CutListPlan.Cut(0, Length.ZERO, Length.millimetres(60)),
                new CutListPlan.Cut(1, Length.millimetres(secondStart), Length.millimetres(secondLength)));
        return new Solution(
                new CutListPlan(0, List.of(new CutListPlan.Rolls(rolls, cuts))),
                Map.of(0, bound),
                List.of(),
                true,
                null);
    }

    @Test
    void aSoundPlanPassesAndNamesItsProductOnce() {
        Solution sound = StoredJson.read(StoredJson.write(solution(3, 62, 38, 3)), Solution.class);

        PlanCheck.verify(REQUEST, sound);
        assertThat(Appraisal.of(REQUEST, sound, Duration.ZERO).resultJson().replace('"', '\''))
                .contains("'lowerBound':3},'product':0,'order'")
                .endsWith(
                        "'notes':[],'rolls':[{'count':3,'cuts':[{'strip':0,'start':0,'length':60},{'strip':1,'start':62,'length':38}]}]}");
    }

    @ParameterizedTest
    @CsvSource({
        "3, 61, 38, 3, Cuts collide",
        "3, 63, 38, 3, A cut lies off its roll",
        "3, 62, 37, 3, A cut of the wrong length",
        "2, 62, 38, 2, Not the quantity",
        "4, 62, 38, 3, Not the quantity",
        "3, 62, 38, 4, A lower bound"
    })
    void catchesABrokenPlan(long rolls, int start, int length, long bound, String fault) {
        assertThatThrownBy(() -> PlanCheck.verify(REQUEST, solution(rolls, start, length, bound)))
                .hasMessageStartingWith(fault);
    }
}
