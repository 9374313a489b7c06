package com.rollquote.sheets.pdf;

import com.rollquote.sheets.job.Job;
import com.rollquote.sheets.scene.Figure;
import com.rollquote.sheets.scene.Lettering;
import com.rollquote.sheets.scene.Mark;
import com.rollquote.sheets.scene.Text;
import com.rollquote.sheets.scene.Trace;
import com.rollquote.sheets.scene.Typeface;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.PDPageContentStream.AppendMode;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.util.Matrix;

/** Writes a job's pages as PDF, each in the middle of its paper. */
public final class PdfWriter {
    private static final float POINTS_PER_PIXEL = 0.75f;
    private static final double HEIGHT_WITH_FOOT = 960;
    private static final int ROUND = 1;

    private final PDDocument document;
    private final PDRectangle paper;
    private final EmbeddedFont regular;
    private final EmbeddedFont bold;

    private PdfWriter(PDDocument document, PDRectangle paper, EmbeddedFont regular, EmbeddedFont bold) {
        this.document = document;
        this.paper = paper;
        this.regular = regular;
        this.bold = bold;
    }

    public static byte[] write(Job job, PDRectangle paper) {
        try (PDDocument document = new PDDocument();
                EmbeddedFont regular = new EmbeddedFont(document, Typeface.REGULAR);
                EmbeddedFont bold = new EmbeddedFont(document, Typeface.BOLD)) {
            new PdfWriter(document, paper, regular, bold).print(job);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            document.save(out);
            return out.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot write a PDF", e);
        }
    }

    private void print(Job job) {
        document.getDocumentInformation().setTitle(Lettering.clean(job.heading().title()));
        document.getDocumentInformation().setCreator("Rollquote");
        document.getDocumentCatalog().setLanguage("en");
        List<PDPage> pages = new ArrayList<>();
        PrintLayout.layOut(job, figure -> {
            PDPage page = new PDPage(paper);
            document.addPage(page);
            pages.add(page);
            paint(page, figure);
        });
        for (int index = 0; index < pages.size(); index++) {
            paint(pages.get(index), PrintLayout.foot(job.heading(), index + 1, pages.size()));
        }
    }

    private void paint(PDPage page, Figure figure) {
        try (PDPageContentStream content = new PDPageContentStream(document, page, AppendMode.APPEND, true)) {
            content.saveGraphicsState();
            content.transform(new Matrix(
                    POINTS_PER_PIXEL,
                    0,
                    0,
                    -POINTS_PER_PIXEL,
                    (float) (paper.getWidth() - Pages.WIDTH * POINTS_PER_PIXEL) / 2,
                    (float) (paper.getHeight() + HEIGHT_WITH_FOOT * POINTS_PER_PIXEL) / 2));
            content.setLineJoinStyle(ROUND);
            content.setLineCapStyle(ROUND);
            Brush brush = new Brush(content);
            for (Mark mark : figure.marks()) {
                if (mark instanceof Trace trace) {
                    brush.paint(trace);
                } else if (mark instanceof Text text) {
                    brush.fillWith(text.type().ink());
                    (text.type().isBold() ? bold : regular).show(content, text.words(), baseline(text));
                }
            }
            content.restoreGraphicsState();
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot write a page", e);
        }
    }

    private static Matrix baseline(Text text) {
        float size = (float) text.type().size();
        float x = Brush.rounded(text.origin().x());
        float y = Brush.rounded(text.origin().y());
        return text.isTurned() ? new Matrix(0, -size, -size, 0, x, y) : new Matrix(size, 0, 0, -size, x, y);
    }
}
