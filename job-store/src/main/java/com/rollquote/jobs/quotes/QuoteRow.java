package com.rollquote.jobs.quotes;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** The columns that callers may see. Read only: every write is a conditional statement. */
@Entity
@Immutable
@Table(name = "quote")
@SuppressWarnings("NullAway.Init") // Hibernate fills the fields.
class QuoteRow {
    @Id
    UUID id;

    long serial;
    int revision;
    String kind;
    String unit;
    String status;
    String store;
    String request;

    @Column(name = "share_token")
    String shareToken;

    @Column(name = "has_plan")
    boolean hasPlan;

    @Column(name = "created_at")
    Instant createdAt;

    @Column(name = "finished_at")
    @Nullable
    Instant finishedAt;

    @Nullable
    String reference;

    @Nullable
    String error;

    @Nullable
    String result;

    @Nullable
    String summary;
}
