-- Added by a fault run to its own scratch database. A row is locked while it is written, so serial orders its writes.
create table quote_write (
    serial        bigint generated always as identity,
    quote_id      uuid not null,
    writer        text not null,
    fence         bigint not null,
    solver_millis bigint not null,
    planned       boolean not null,
    status        text not null,
    digest        text not null,
    new_plan      text,
    result        text
);

create index on quote_write (quote_id, fence, serial);

create function record_write() returns trigger language plpgsql as $$
begin
    insert into quote_write (quote_id, writer, fence, solver_millis, planned, status, digest, new_plan, result)
    values (
        new.id, current_setting('application_name'), new.fence, new.solver_millis, new.solution is not null, new.status,
        md5(row(new.status, new.revision, extract(epoch from new.finished_at), new.result, new.error)::text),
        case when new.solution is distinct from old.solution then coalesce(new.solution, '') end,
        case when new.finished_at is not null then new.result end);
    return null;
end $$;

create trigger record_write after insert or update on quote for each row execute function record_write();
