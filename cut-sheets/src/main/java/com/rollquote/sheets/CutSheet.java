package com.rollquote.sheets;

import com.rollquote.model.solving.Solution;
import com.rollquote.sheets.csv.CsvWriter;
import com.rollquote.sheets.job.Heading;
import com.rollquote.sheets.job.Job;
import com.rollquote.sheets.job.Words;
import com.rollquote.sheets.pdf.PdfWriter;
import com.rollquote.sheets.svg.ScreenLayout;
import com.rollquote.sheets.svg.SvgWriter;
import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.jspecify.annotations.Nullable;

/** One plan of a quote, ready to be drawn, printed or listed. */
public final class CutSheet {
    /** The range of a drawing's width, in CSS pixels. */
    public static final int LEAST_WIDTH = 280;

    public static final int MOST_WIDTH = 2000;

    private final Job job;

    private CutSheet(Job job) {
        this.job = job;
    }

    /**
     * Takes a request as it is stored, and a solution to it that has a plan.
     *
     * @param option an index below {@link #optionsOf}, or null for the plan that was quoted
     * @param isFinal false while the search goes on, which the sheet then says
     */
    public static CutSheet of(String requestJson, Solution solution, @Nullable Integer option, boolean isFinal) {
        return new CutSheet(Job.of(requestJson, solution, option, isFinal));
    }

    /** How many entries the quote's {@code result.options} has. */
    public static int optionsOf(Solution solution) {
        return Job.optionsOf(solution.plan());
    }

    /** The drawing, laid out for this width, in UTF-8. */
    public byte[] svg(int width) {
        if (width < LEAST_WIDTH || width > MOST_WIDTH) {
            throw new IllegalArgumentException(
                    "The width must be from " + LEAST_WIDTH + " to " + MOST_WIDTH + ", not " + width);
        }
        Heading heading = job.heading();
        String order =
                heading.order().stream().map(Heading.Purchase::goods).collect(Collectors.joining("; ", "Buy ", "."));
        String description =
                Words.sentences("The rolls with their numbered cuts, and where each goes.", order, heading.verdict());
        return SvgWriter.write(ScreenLayout.of(job, width), heading.title(), description)
                .getBytes(StandardCharsets.UTF_8);
    }

    /** Letter if the request's unit is imperial, and otherwise A4. */
    public Paper usualPaper() {
        return job.unit().isImperial() ? Paper.LETTER : Paper.A4;
    }

    public byte[] pdf(Paper paper) {
        return PdfWriter.write(job, paper == Paper.A4 ? PDRectangle.A4 : PDRectangle.LETTER);
    }

    /** The cut list, in UTF-8 with a byte-order mark. */
    public byte[] csv() {
        return CsvWriter.write(job).getBytes(StandardCharsets.UTF_8);
    }
}
