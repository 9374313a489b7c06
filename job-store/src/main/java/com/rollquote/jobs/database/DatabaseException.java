package com.rollquote.jobs.database;

import java.sql.SQLException;

/** A statement failed. {@link Outage#explains} tells whether trying again can help. */
public final class DatabaseException extends RuntimeException {
    DatabaseException(SQLException cause) {
        super(cause.getMessage(), cause);
    }
}
