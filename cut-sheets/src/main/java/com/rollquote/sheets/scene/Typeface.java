package com.rollquote.sheets.scene;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/** DejaVu Sans Condensed, from the class path: no font of the machine's is ever looked for. */
public final class Typeface {
    public static final Typeface REGULAR = new Typeface("DejaVuSansCondensed.ttf");
    public static final Typeface BOLD = new Typeface("DejaVuSansCondensed-Bold.ttf");

    /** In ems. A browser finds the character in another font, most likely an emoji or an ideograph. */
    private static final float LACKING_WIDTH = 1.1f;

    private static final float LACKING = -1;

    private final byte[] file;
    private final float[] widths = new float[Character.MAX_VALUE + 1];

    private Typeface(String name) {
        try (InputStream in = Typeface.class.getResourceAsStream("/net/sf/jasperreports/fonts/dejavu/" + name)) {
            file = Objects.requireNonNull(in, name).readAllBytes();
            measure();
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read the font " + name, e);
        }
    }

    private void measure() throws IOException {
        try (TrueTypeFont font = open()) {
            CmapLookup glyphs = font.getUnicodeCmapLookup();
            for (int character = 0; character < widths.length; character++) {
                int glyph = glyphs.getGlyphId(character);
                widths[character] = glyph == 0 ? LACKING : font.getAdvanceWidth(glyph) / (float) font.getUnitsPerEm();
            }
        }
    }

    /** A copy of the font for one thread. */
    public TrueTypeFont open() throws IOException {
        TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(file));
        // Ligatures would change the widths that were measured.
        font.setEnableGsub(false);
        return font;
    }

    public boolean has(int character) {
        return character < widths.length && widths[character] >= 0;
    }

    /** In ems. */
    public double widthOf(int character) {
        if (Lettering.isAttached(character)) {
            return 0;
        }
        return has(character) ? widths[character] : LACKING_WIDTH;
    }
}
