package com.rollquote.sheets.scene;

/** One thing that is drawn. Later marks cover earlier ones. */
public sealed interface Mark permits Trace, Text {
    Mark movedBy(double right, double down);

    Box bounds();
}
