package com.rollquote.gateway.sheets;

import com.rollquote.sheets.CutSheet;
import com.rollquote.sheets.Paper;
import io.vertx.core.MultiMap;
import java.util.Objects;
import java.util.function.Function;

/** What a caller wants a plan as. */
record Format(String extension, String mediaType, String disposition, Function<CutSheet, byte[]> writer) {
    private static final int USUAL_WIDTH = 1000;

    static Format svg(MultiMap query) {
        int width = Objects.requireNonNullElse(
                SheetQuery.wholeNumber(query, "width", CutSheet.LEAST_WIDTH, CutSheet.MOST_WIDTH), USUAL_WIDTH);
        return new Format("svg", "image/svg+xml; charset=utf-8", "inline", sheet -> sheet.svg(width));
    }

    static Format pdf(MultiMap query) {
        Paper paper = SheetQuery.paper(query);
        return new Format(
                "pdf", "application/pdf", "inline", sheet -> sheet.pdf(paper == null ? sheet.usualPaper() : paper));
    }

    static Format csv() {
        return new Format("csv", "text/csv; charset=utf-8; header=present", "attachment", CutSheet::csv);
    }

    /** A browser's own viewer for PDF may count as a plug-in, which a stricter policy would block. */
    String securityPolicy() {
        return (extension.equals("pdf") ? "" : "default-src 'none'; sandbox; ") + "frame-ancestors 'none'";
    }
}
