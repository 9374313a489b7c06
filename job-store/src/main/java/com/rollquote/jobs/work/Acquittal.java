package com.rollquote.jobs.work;

import com.rollquote.jobs.database.Database;

/** Once a job is found to have crashed its workers, the jobs that died beside it get their tries back. */
final class Acquittal {
    /** A try that is under way still counts. So does a death on the last try, where the job ran apart. */
    private static final String FORGIVE = """
            update quote set tries = (leased_until >= now() is true)::int
            where status = 'solving' and topic = ? and tries > 0 and (tries < %d or leased_until >= now())""".formatted(Job.MAX_TRIES);

    private Acquittal() {}

    static boolean ofOthersOn(String topic, Database database) {
        return database.change(FORGIVE, topic);
    }
}
