import { call } from '../page/api.js';
import { el, facts, painter, table } from '../page/dom.js';
import { keepFresh } from './polling.js';
import { link } from './route.js';
import { timeOf } from './standing.js';

export async function opsPage(visit) {
  const [queues, messages, workers] = [el('div'), el('div'), el('div')];
  const paintQueues = painter(queues, (rows) => table('Queues', ['Queue', 'No plan yet', 'Searching', 'Waiting for a slot', 'Oldest'], rows));
  const paintMessages = painter(messages, facts);
  const paintWorkers = painter(workers, (all) =>
    all.length
      ? table('Workers', ['Service', 'Busy slots', 'Process', 'Started'], all.map(workerRow))
      : el('p', { class: 'notice alert' }, 'No worker is running. Quotes are stored, and wait for one.'),
  );

  const trouble = await keepFresh(visit, async () => {
    const status = await call('GET', '/v1/ops/status');
    paintQueues(status.queues.map(queueRow));
    paintMessages([['Messages under way', status.outbox], ['Unreadable messages so far', status.deadLetters]]);
    paintWorkers(status.workers.map((worker) => ({ ...worker, seenAt: undefined })));
  });

  const failed = el('p', {}, el('a', { href: link('/', { status: 'failed' }) }, 'See the failed quotes'));
  return {
    title: 'Queues and workers',
    body: [
      trouble,
      el('section', { class: 'card stack ops' }, el('h2', {}, 'Queues'), queues, messages, failed),
      el('section', { class: 'card stack ops' }, el('h2', {}, 'Workers'), workers),
    ],
  };
}

function queueRow({ name, queued, solving, waitingForSlot, oldestSeconds }) {
  return [name, queued, solving, waitingForSlot, oldestSeconds ? `${Math.ceil(oldestSeconds)} s` : '–'];
}

function workerRow({ service, busySlots, slots, id, startedAt }) {
  return [service, slots ? `${busySlots} of ${slots}` : '–', id, timeOf(startedAt)];
}
