-- JSON is kept as text: it is only ever passed on whole, and jsonb would reorder it.
create table quote (
    id              uuid primary key,
    -- Orders the list, and is its cursor.
    serial          bigint generated always as identity unique,
    kind            text not null,
    unit            text not null,
    reference       text,
    share_token     text not null,
    idempotency_key text,
    request         text not null,
    created_at      timestamptz not null default now(),

    -- What a caller sees. Every change to it raises the revision.
    revision        integer not null default 1,
    status          text not null default 'queued' check (status in ('queued', 'solving', 'done', 'failed')),
    finished_at     timestamptz,
    result          text,
    summary         text,
    error           text,
    -- False for a sheet that nothing is known to fit. Such a result is shown only once the quote is done.
    has_plan        boolean not null default false,

    -- The job. Its topic says whose it is: the analyzer's, and then a worker's.
    topic           text not null,
    demand          text,
    solution        text,
    cost            numeric,
    cost_bound      numeric,
    solver_millis   bigint not null default 0,
    stop_requested  boolean not null default false,
    -- Tries at the present step, counted before each begins so that a crash counts too.
    tries           integer not null default 0,
    fence           bigint not null default 0,
    leased_until    timestamptz,

    check ((finished_at is not null) = (status in ('done', 'failed'))),
    check (result is not null or status in ('queued', 'failed')),
    check ((error is not null) = (status = 'failed'))
) with (fillfactor = 85);

create unique index quote_by_idempotency_key on quote (idempotency_key) where idempotency_key is not null;
create index quote_by_reference on quote (reference, serial) where reference is not null;
create index quote_by_kind on quote (kind, serial);
-- Also finds the few jobs under improvement among the many that are finished.
create index quote_by_status on quote (status, serial);

-- The message that a queued quote waits on. It stays until its consumer has stored the step's
-- outcome, so a quote outlives even a broker that loses what it had acknowledged.
create table outbox (
    quote_id uuid primary key references quote on delete cascade,
    topic    text not null,
    -- Its writer publishes it at once; the sweep steps in from this moment.
    due_at   timestamptz not null default now() + interval '2 seconds',
    resends  integer not null default 0
);

create index outbox_by_due_at on outbox (due_at);

create function announce_change() returns trigger language plpgsql as $$
begin
    perform pg_notify('quote_changed', new.id || ' ' || new.revision || ' ' || new.status);
    return null;
end $$;

create trigger announce_change after update on quote for each row
    when (new.revision <> old.revision)
    execute function announce_change();

create function announce_waiting_job() returns trigger language plpgsql as $$
begin
    perform pg_notify('job_waiting', new.topic);
    return null;
end $$;

create trigger announce_waiting_job after update on quote for each row
    when (new.status = 'solving' and new.leased_until is null
        and (old.status = 'queued' or old.leased_until is not null))
    execute function announce_waiting_job();
