package com.rollquote.jobs.quotes;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.UUID;

/** Reads quotes. */
@ApplicationScoped
public class Quotes implements PanacheRepositoryBase<QuoteRow, UUID> {
    private static final String SELECT = "select id, serial, revision, kind, unit, reference, status,"
            + " createdAt, finishedAt, shareToken, error, case when hasPlan or status = 'done' then %s end, store"
            + " from QuoteRow";

    @Transactional
    public Optional<Quote> withId(UUID id) {
        return find(SELECT.formatted("result") + " where id = ?1", id)
                .project(Quote.class)
                .singleResultOptional();
    }

    /** As JSON, in its canonical spelling. */
    @Transactional
    public Optional<String> requestOf(UUID id) {
        return getEntityManager()
                .createQuery("select request from QuoteRow where id = ?1", String.class)
                .setParameter(1, id)
                .getResultList()
                .stream()
                .findFirst();
    }

    /** Lists quotes without their plans. */
    @Transactional
    public List<Quote> newestFirst(QuoteFilter filter, int limit) {
        // Only the conditions in use are written, so that each query has its own plan and index.
        StringJoiner where = new StringJoiner(" and ", " where ", "").setEmptyValue("");
        Map<String, Object> values = new HashMap<>();
        if (filter.store() != null) {
            // The second condition is that of the stores' indexes, which a prepared plan cannot infer from the first.
            where.add("store = :store and store <> ''");
            values.put("store", filter.store());
        }
        if (filter.status() != null) {
            where.add("status = :status");
            values.put("status", filter.status().wireName());
        }
        if (filter.kind() != null) {
            where.add("kind = :kind");
            values.put("kind", filter.kind().wireName());
        }
        if (filter.reference() != null) {
            where.add("reference = :reference");
            values.put("reference", filter.reference());
        }
        if (filter.before() != null) {
            where.add("serial < :before");
            values.put("before", filter.before());
        }
        return find(SELECT.formatted("summary") + where + " order by serial desc", values)
                .project(Quote.class)
                .range(0, limit - 1)
                .list();
    }
}
