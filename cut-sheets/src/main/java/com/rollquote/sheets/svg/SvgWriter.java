package com.rollquote.sheets.svg;

import com.rollquote.sheets.scene.Box;
import com.rollquote.sheets.scene.Figure;
import com.rollquote.sheets.scene.Ink;
import com.rollquote.sheets.scene.Lettering;
import com.rollquote.sheets.scene.Mark;
import com.rollquote.sheets.scene.Pen;
import com.rollquote.sheets.scene.Spot;
import com.rollquote.sheets.scene.Text;
import com.rollquote.sheets.scene.Trace;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes a figure as SVG, with presentation attributes only, so that it shows under the strictest policy. */
public final class SvgWriter {
    private static final String FONTS = "'DejaVu Sans Condensed', Arial, Helvetica, sans-serif";

    private final XMLStreamWriter xml;

    private SvgWriter(XMLStreamWriter xml) {
        this.xml = xml;
    }

    public static String write(Figure figure, String title, String description) {
        StringWriter out = new StringWriter();
        try {
            new SvgWriter(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out))
                    .document(figure, title, description);
        } catch (XMLStreamException e) {
            throw new IllegalStateException("Cannot write SVG", e);
        }
        return out.toString();
    }

    private void document(Figure figure, String title, String description) throws XMLStreamException {
        String width = number(figure.width());
        String height = number(figure.height());
        xml.writeStartElement("svg");
        xml.writeDefaultNamespace("http://www.w3.org/2000/svg");
        xml.writeAttribute("width", width);
        xml.writeAttribute("height", height);
        xml.writeAttribute("viewBox", "0 0 " + width + " " + height);
        xml.writeAttribute("role", "img");
        xml.writeAttribute("font-family", FONTS);
        xml.writeAttribute("stroke-linejoin", "round");
        xml.writeAttribute("stroke-linecap", "round");
        element("title", title);
        element("desc", description);
        trace(Trace.shape(new Box(0, 0, figure.width(), figure.height()).corners(), Ink.WHITE, null));
        for (Mark mark : figure.marks()) {
            if (mark instanceof Trace trace) {
                trace(trace);
            } else if (mark instanceof Text text) {
                text(text);
            }
        }
        xml.writeEndDocument();
        xml.close();
    }

    private void element(String name, String text) throws XMLStreamException {
        xml.writeStartElement(name);
        xml.writeCharacters(Lettering.clean(text));
        xml.writeEndElement();
    }

    private void trace(Trace trace) throws XMLStreamException {
        StringBuilder path = new StringBuilder();
        for (List<Spot> run : trace.runs()) {
            path.append(run.stream()
                    .map(SvgWriter::pair)
                    .collect(Collectors.joining(" ", "M", trace.fill() == null ? "" : "Z")));
        }
        xml.writeEmptyElement("path");
        xml.writeAttribute("d", path.toString());
        xml.writeAttribute("fill", trace.fill() == null ? "none" : colour(trace.fill()));
        Pen pen = trace.pen();
        if (pen != null) {
            xml.writeAttribute("stroke", colour(pen.ink()));
            xml.writeAttribute("stroke-width", number(pen.width()));
            if (pen.isDashed()) {
                xml.writeAttribute("stroke-dasharray", number(pen.dash()) + " " + number(pen.gap()));
            }
        }
    }

    private void text(Text text) throws XMLStreamException {
        Spot origin = text.origin();
        xml.writeStartElement("text");
        xml.writeAttribute("x", number(origin.x()));
        xml.writeAttribute("y", number(origin.y()));
        xml.writeAttribute("font-size", number(text.type().size()));
        xml.writeAttribute("fill", colour(text.type().ink()));
        if (text.type().isBold()) {
            xml.writeAttribute("font-weight", "bold");
        }
        if (text.isTurned()) {
            xml.writeAttribute("transform", "rotate(-90 " + pair(origin) + ")");
        }
        // Whichever font the browser finds, the text takes the room that was measured for it.
        xml.writeAttribute("textLength", number(text.length()));
        xml.writeAttribute("lengthAdjust", "spacingAndGlyphs");
        xml.writeCharacters(text.words());
        xml.writeEndElement();
    }

    private static String pair(Spot spot) {
        return number(spot.x()) + " " + number(spot.y());
    }

    private static String number(double value) {
        long tenths = Math.round(value * 10);
        return BigDecimal.valueOf(tenths, 1).stripTrailingZeros().toPlainString();
    }

    private static String colour(Ink ink) {
        return "#" + HexFormat.of().toHexDigits(ink.rgb(), 6);
    }
}
