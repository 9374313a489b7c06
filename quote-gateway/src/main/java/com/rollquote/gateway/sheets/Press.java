package com.rollquote.gateway.sheets;

import com.rollquote.gateway.access.Caller;
import com.rollquote.gateway.load.Admission;
import com.rollquote.gateway.problems.Problem;
import com.rollquote.jobs.quotes.Quote;
import com.rollquote.jobs.quotes.Status;
import com.rollquote.jobs.quotes.StoredPlan;
import com.rollquote.jobs.quotes.StoredPlans;
import com.rollquote.model.json.StoredJson;
import com.rollquote.model.solving.Solution;
import com.rollquote.sheets.CutSheet;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Makes sheets within the gateway's memory. Large plans have a lane of their own, so that they hold up no small one. */
@Singleton
final class Press {
    /** Of request and solution together: some 700 strips of wallpaper. */
    private static final int MOST_SMALL_BYTES = 128 * 1024;

    private final Lane small = new Lane("small-sheets", 100);
    private final Lane large = new Lane("large-sheets", 8);
    private final StoredPlans plans;
    private final Admission admission;

    /** A file, and the quote as it stood when the file was made. */
    static final class Sheet {
        final Quote quote;
        final byte[] content;

        private Sheet(Quote quote, byte[] content) {
            this.quote = quote;
            this.content = content;
        }
    }

    Press(StoredPlans plans, Admission admission) {
        this.plans = plans;
        this.admission = admission;
    }

    /** The quote, if the caller may see it and it has a plan. */
    Uni<StoredPlan> find(Caller caller, UUID id) {
        return admission.run(() -> read(caller, id, MOST_SMALL_BYTES));
    }

    Uni<Sheet> print(Caller caller, StoredPlan found, @Nullable Integer option, Format format) {
        if (found.texts() != null) {
            return small.run(() -> print(found, option, format));
        }
        return large.run(() -> print(read(caller, found.quote().id(), Integer.MAX_VALUE), option, format));
    }

    private StoredPlan read(Caller caller, UUID id, int mostBytes) {
        StoredPlan stored = plans.withId(id, mostBytes)
                .filter(found -> caller.maySee(found.quote()))
                .orElseThrow(() -> Problem.noSuchQuote(id));
        if (!stored.hasPlan()) {
            throw Problem.conflict("The quote " + id + " has no plan" + whyNoPlan(stored.quote()));
        }
        return stored;
    }

    private static String whyNoPlan(Quote quote) {
        if (!quote.isFinished()) {
            return " yet. Wait for its first result, and ask again.";
        }
        return quote.status().equals(Status.FAILED.wireName())
                ? ": it failed. Its error says why."
                : ": none was found that fits the sheet.";
    }

    private static Sheet print(StoredPlan stored, @Nullable Integer option, Format format) {
        StoredPlan.Texts texts = Objects.requireNonNull(stored.texts());
        Solution solution = StoredJson.read(texts.solution(), Solution.class);
        int options = CutSheet.optionsOf(solution);
        if (option != null && option >= options) {
            throw Problem.badRequest("option is " + option + ", but "
                    + (options == 0
                            ? "this quote has no options. Leave it out."
                            : "must be from 0 to " + (options - 1) + ", or left out."));
        }
        CutSheet sheet =
                CutSheet.of(texts.request(), solution, option, stored.quote().isFinished());
        return new Sheet(stored.quote(), format.writer().apply(sheet));
    }
}
