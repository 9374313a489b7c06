package com.rollquote.jobs.ops;

import com.rollquote.jobs.database.Database;
import org.jboss.logging.Logger;

/** Deletes the quotes that finished longer ago than they are kept. It never touches an unfinished one. */
public final class Retention implements Runnable {
    static final int BATCH = 500;

    private static final Logger LOG = Logger.getLogger(Retention.class);
    private static final int MOST_DAYS = 36_500;
    /** Each batch is a transaction of its own, and passes over what another gateway is deleting or a retry holds. */
    private static final String DELETE = """
            with deleted as (
                delete from quote where id = any (array(
                    select id from quote where finished_at < now() - ? * interval '24 hours'
                    order by finished_at limit ? for update skip locked))
                returning id)
            select count(*) from deleted""";

    private final Database database;
    private final int days;

    /** @throws IllegalArgumentException unless the setting is a whole number of days that makes sense */
    public Retention(Database database, String setting) {
        this.database = database;
        this.days = setting.strip().matches("[0-9]{1,9}") ? Integer.parseInt(setting.strip()) : 0;
        if (days < 1 || days > MOST_DAYS) {
            throw new IllegalArgumentException(
                    "ROLLQUOTE_RETENTION_DAYS is \"" + setting + "\". Give a whole number from 1 to " + MOST_DAYS
                            + ", or leave it unset to keep quotes for ever.");
        }
    }

    @Override
    public void run() {
        long total = 0;
        int deleted;
        do {
            deleted = deleteBatch();
            total += deleted;
        } while (deleted == BATCH);
        if (total > 0) {
            LOG.infof("Deleted %d quotes that finished more than %d days ago", total, days);
        }
    }

    int deleteBatch() {
        return database.rows(DELETE, row -> row.getInt(1), days, BATCH).get(0);
    }
}
