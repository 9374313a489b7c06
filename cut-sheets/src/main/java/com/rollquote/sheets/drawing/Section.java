package com.rollquote.sheets.drawing;

import com.rollquote.sheets.job.Job;
import com.rollquote.sheets.job.Place;
import com.rollquote.sheets.job.Roll;
import com.rollquote.sheets.job.Words;
import com.rollquote.sheets.job.Work;
import com.rollquote.sheets.scene.Column;
import com.rollquote.sheets.scene.Figure;
import com.rollquote.sheets.scene.Pen;
import com.rollquote.sheets.scene.Type;
import java.util.Optional;

/** The two halves of a job's drawing. */
public enum Section {
    PLACES,
    ROLLS;

    /** Whether the job's places are only a list of names. */
    public static boolean placesAreNames(Job job) {
        return job.work().places().stream().allMatch(Place.Use.class::isInstance);
    }

    public static Figure heading(String title, double width) {
        return Figure.stack(
                Figure.paragraph(title, Type.HEADING, width, 1), Figure.rule(Pen.CUT, width, 1), Figure.gap(8));
    }

    /** Draws as much as the column takes. Returns a sentence that says how much that was, unless it was all. */
    public Optional<String> draw(Job job, Column column) {
        Work work = job.work();
        String shown;
        if (this == ROLLS) {
            column.head(heading("How to cut", column.width()));
            long drawn = new RollDrawing(job.tape(), column).draw(work.rolls());
            shown = share(drawn, work.rolls().stream().mapToLong(Roll::count).sum(), "roll");
        } else {
            boolean areNames = placesAreNames(job);
            boolean hasStairs = work.places().stream().anyMatch(Place.Flight.class::isInstance);
            column.head(heading(areNames ? "What each is for" : "Where each goes", column.width()));
            long drawn = new PlaceDrawing(work.places(), job.tape(), column).draw();
            shown = share(drawn, work.places().size(), areNames ? "line" : hasStairs ? "place" : "room");
        }
        return column.isFull() ? Optional.of("Shown here: " + shown + ".") : Optional.empty();
    }

    private static String share(long drawn, long all, String noun) {
        if (drawn == 0) {
            return "the start of the " + (all == 1 ? noun : "first of " + Words.count(all, noun));
        }
        return Words.number(drawn) + " of " + Words.count(all, noun);
    }
}
