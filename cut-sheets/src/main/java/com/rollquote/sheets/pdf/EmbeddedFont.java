package com.rollquote.sheets.pdf;

import com.rollquote.sheets.scene.Lettering;
import com.rollquote.sheets.scene.Typeface;
import java.io.Closeable;
import java.io.IOException;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.util.Matrix;

/** Sets text in one document, which keeps only the glyphs that were used. */
final class EmbeddedFont implements Closeable {
    private static final char LACKING = '□';

    /** Between a letter and its accent, in ems. */
    private static final double ACCENT_GAP = 0.06;

    /** An accent that begins higher than this stands above its letter. */
    private static final double X_HEIGHT = 0.5;

    private final Typeface face;
    private final TrueTypeFont glyphs;
    private final PDType0Font font;

    EmbeddedFont(PDDocument document, Typeface face) throws IOException {
        this.face = face;
        glyphs = face.open();
        font = PDType0Font.load(document, glyphs, true);
    }

    /** @param baseline maps ems along the text to the page */
    void show(PDPageContentStream page, String words, Matrix baseline) throws IOException {
        page.beginText();
        page.setFont(font, 1);
        if (words.codePoints().allMatch(character -> canSet(character) && !Lettering.isAttached(character))) {
            page.setTextMatrix(baseline);
            page.showText(words);
        } else {
            showOneByOne(page, words, baseline);
        }
        page.endText();
    }

    /** PDF places no accents, so each is centred on its letter, and lifted clear of it and of earlier accents. */
    private void showOneByOne(PDPageContentStream page, String words, Matrix baseline) throws IOException {
        double x = 0;
        double letterMiddle = 0;
        double letterTop = 0;
        for (int character : words.codePoints().toArray()) {
            if (!Lettering.isAttached(character)) {
                int shown = canSet(character) ? character : LACKING;
                double room = face.widthOf(character);
                double squeeze = Math.min(1, room / Math.max(face.widthOf(shown), Double.MIN_NORMAL));
                showAt(page, shown, new Matrix((float) squeeze, 0, 0, 1, (float) x, 0).multiply(baseline));
                letterMiddle = x + room / 2;
                letterTop = inkOf(shown).high();
                x += room;
            } else if (canSet(character) && inkOf(character).isVisible()) {
                Extent accent = inkOf(character);
                boolean isAbove = accent.low() > X_HEIGHT;
                double lift = isAbove ? Math.max(0, letterTop + ACCENT_GAP - accent.low()) : 0;
                showAt(
                        page,
                        character,
                        Matrix.getTranslateInstance((float) (letterMiddle - accent.middle()), (float) lift)
                                .multiply(baseline));
                letterTop = Math.max(letterTop, accent.high() + lift);
            }
        }
    }

    private static void showAt(PDPageContentStream page, int character, Matrix place) throws IOException {
        page.setTextMatrix(place);
        page.showText(Character.toString(character));
    }

    /** Scripts that run from right to left would come out backwards, which is worse than a plain gap. */
    private boolean canSet(int character) {
        byte direction = Character.getDirectionality(character);
        return face.has(character)
                && direction != Character.DIRECTIONALITY_RIGHT_TO_LEFT
                && direction != Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC;
    }

    private Extent inkOf(int character) throws IOException {
        GlyphData glyph =
                glyphs.getGlyph().getGlyph(glyphs.getUnicodeCmapLookup().getGlyphId(character));
        double em = glyphs.getUnitsPerEm();
        return new Extent(
                (glyph.getXMinimum() + glyph.getXMaximum()) / em / 2,
                glyph.getYMinimum() / em,
                glyph.getYMaximum() / em);
    }

    /** Of a glyph's ink, in ems from its origin and upwards. */
    private record Extent(double middle, double low, double high) {
        boolean isVisible() {
            return high > low;
        }
    }

    @Override
    public void close() throws IOException {
        glyphs.close();
    }
}
