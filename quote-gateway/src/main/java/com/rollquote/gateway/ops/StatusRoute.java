package com.rollquote.gateway.ops;

import com.rollquote.jobs.database.Database;
import com.rollquote.jobs.ops.Backlog;
import com.rollquote.jobs.ops.DeadLetters;
import com.rollquote.jobs.ops.Roster;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.jboss.resteasy.reactive.Cache;

/** The queues and the workers, as PostgreSQL has them now. */
@Path("/v1/ops/status")
final class StatusRoute {
    record Overview(List<Backlog.Queue> queues, long outbox, long deadLetters, List<Roster.Entry> workers) {}

    private final Database database;
    private final DeadLetters deadLetters;
    private final Roster roster;

    StatusRoute(Database database, DeadLetters deadLetters, Roster roster) {
        this.database = database;
        this.deadLetters = deadLetters;
        this.roster = roster;
    }

    @GET
    @Cache(noStore = true)
    @Produces(MediaType.APPLICATION_JSON)
    public Overview status() {
        Backlog backlog = Backlog.read(database);
        return new Overview(backlog.queues(), backlog.outbox(), deadLetters.total(), roster.alive());
    }
}
