-- Who asked. Both are empty for a caller without a key, so a gateway that knows no stores can still insert.
alter table quote
    add column store        text not null default '',
    add column role         text not null default '',
    -- The W3C traceparent of the request that asked.
    add column trace_parent text;

-- The key comes first, for a gateway that looks it up without a store.
create unique index quote_by_askers_key on quote (idempotency_key, store, role) where idempotency_key is not null;
drop index quote_by_idempotency_key;

-- A store's list, one index a filter. Quotes of no store are only ever listed among all, and stay out of these.
create index quote_by_store on quote (store, serial) where store <> '';
create index quote_by_store_and_status on quote (store, status, serial) where store <> '';
create index quote_by_store_and_kind on quote (store, kind, serial) where store <> '';
create index quote_by_store_and_reference on quote (store, reference, serial) where store <> '' and reference is not null;
