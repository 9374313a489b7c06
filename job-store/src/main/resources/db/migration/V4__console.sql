-- The steps by which a search improved, oldest first, each as JSON. A quote that ended with its first plan has no row.
-- A column of quote would be copied with each renewal of a lease, and adding it would wait for a running backup.
create table quote_history (
    quote_id uuid primary key references quote on delete cascade,
    points   text[] not null
);

-- Staff who are signed in. A row gives away neither the cookie nor the key.
create table staff_session (
    -- The SHA-256 hash of the cookie's value.
    id         bytea primary key,
    -- Ties the session to one key. It takes both the cookie and that key to compute.
    seal       bytea not null,
    expires_at timestamptz not null
);

create index staff_session_by_expires_at on staff_session (expires_at);
