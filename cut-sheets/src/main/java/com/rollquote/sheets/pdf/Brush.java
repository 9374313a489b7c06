package com.rollquote.sheets.pdf;

import com.rollquote.sheets.scene.Ink;
import com.rollquote.sheets.scene.Pen;
import com.rollquote.sheets.scene.Spot;
import com.rollquote.sheets.scene.Trace;
import java.io.IOException;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.jspecify.annotations.Nullable;

/** Paints lines and shapes on a page. It names a colour or a pen only when that changes. */
final class Brush {
    private final PDPageContentStream page;
    private @Nullable Ink fill;
    private @Nullable Pen pen;

    Brush(PDPageContentStream page) {
        this.page = page;
    }

    /** To an eighth of a pixel, which takes few digits and is finer than a printer. */
    static float rounded(double pixels) {
        return (float) (Math.rint(pixels * 8) / 8);
    }

    void paint(Trace trace) throws IOException {
        if (trace.fill() != null) {
            fillWith(trace.fill());
        }
        if (trace.pen() != null) {
            strokeWith(trace.pen());
        }
        for (List<Spot> run : trace.runs()) {
            page.moveTo(rounded(run.get(0).x()), rounded(run.get(0).y()));
            for (Spot spot : run.subList(1, run.size())) {
                page.lineTo(rounded(spot.x()), rounded(spot.y()));
            }
            if (trace.fill() != null) {
                page.closePath();
            }
        }
        if (trace.fill() == null) {
            page.stroke();
        } else if (trace.pen() == null) {
            page.fill();
        } else {
            page.fillAndStroke();
        }
    }

    void fillWith(Ink ink) throws IOException {
        if (ink != fill) {
            page.setNonStrokingColor(channel(ink, 16), channel(ink, 8), channel(ink, 0));
            fill = ink;
        }
    }

    private void strokeWith(Pen next) throws IOException {
        if (next != pen) {
            page.setStrokingColor(channel(next.ink(), 16), channel(next.ink(), 8), channel(next.ink(), 0));
            page.setLineWidth((float) next.width());
            page.setLineDashPattern(
                    next.isDashed() ? new float[] {(float) next.dash(), (float) next.gap()} : new float[0], 0);
            pen = next;
        }
    }

    private static float channel(Ink ink, int shift) {
        return ((ink.rgb() >> shift) & 0xff) / 255f;
    }
}
