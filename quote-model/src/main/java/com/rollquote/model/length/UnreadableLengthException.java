package com.rollquote.model.length;

/** Text that is no length, or could be more than one. The message goes on from "it", as in "could mean 1.2 or 1200". */
public final class UnreadableLengthException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    UnreadableLengthException(String reason) {
        super(reason);
    }

    static UnreadableLengthException noLength() {
        return new UnreadableLengthException("is not a length. Write it like 2.6, 2,60 m, 260 cm, 8' 6\" or 20 1/2 in");
    }

    static UnreadableLengthException ambiguous(String oneReading, String another) {
        return new UnreadableLengthException(
                "could mean " + oneReading + " or " + another + ". Write the one that you mean");
    }
}
