-- The analyzers and workers that are alive. Each renews its own row, and clears away those of the dead.
create table worker (
    service    text not null,
    id         text not null,
    slots      integer not null,
    busy_slots integer not null,
    started_at timestamptz not null,
    seen_at    timestamptz not null default now(),
    primary key (service, id)
);

-- How many messages of each topic could not be read, so that the number can be told without asking Kafka.
create table dead_letter_count (
    topic   text primary key,
    letters bigint not null
);

-- Finds the quotes that are past their retention.
create index quote_by_finished_at on quote (finished_at) where finished_at is not null;
