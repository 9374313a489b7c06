package com.rollquote.gateway.cutlists;

/** A cell that cannot be read. The message goes on from "which", as in "is not a length". */
final class CellException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    CellException(String reason) {
        super(reason, null, false, false);
    }
}
