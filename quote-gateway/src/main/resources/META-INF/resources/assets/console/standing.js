import { el } from '../page/dom.js';

export const STATUS_NAMES = { queued: 'Waiting', solving: 'Searching', done: 'Done', failed: 'Failed' };

const VERDICT_NAMES = { optimal: 'Done, proven', impossible: 'Cannot fit', undecided: 'No plan found' };

/** Where a quote stands, in a word or two. */
export function standingOf({ status, result }) {
  const name = (status === 'done' && VERDICT_NAMES[result?.verdict]) || STATUS_NAMES[status];
  return el('span', { class: `badge ${status} ${result?.verdict ?? ''}` }, name);
}

export function timeOf(instant) {
  return el('time', { datetime: instant }, new Date(instant).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' }));
}
