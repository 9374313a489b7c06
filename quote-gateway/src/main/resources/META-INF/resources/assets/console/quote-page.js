import { call, isFinished, quotePath } from '../page/api.js';
import { button, el, facts, fill, notice } from '../page/dom.js';
import { USUAL_TIME_LIMIT_SECONDS, quoteView } from '../quote/quote-view.js';
import { KIND_NAMES } from '../quote/words.js';
import { link } from './route.js';
import { searchHistory } from './search-history.js';
import { standingOf, timeOf } from './standing.js';

export async function quotePage({ id, session, signal, reload, onSignedOut }) {
  const [first, request] = await Promise.all([call('GET', quotePath(id)), call('GET', quotePath(id, 'request'))]);
  const timeLimitSeconds = request.timeLimitSeconds ?? USUAL_TIME_LIMIT_SECONDS;
  const trouble = notice();
  const act = (action, then) => () =>
    call('POST', quotePath(id, action)).then(then, (problem) => (problem.status === 401 ? onSignedOut() : trouble.say(problem.message)));
  const edit = el('a', { class: 'button', href: link('/new', { from: id }) }, 'Edit as a new quote');
  const stop = button('Stop and keep the best', act('stop', () => edit.focus()), { class: 'primary' });
  const retry = button('Try again', act('retry', reload));
  const record = el('div');
  const history = searchHistory(first, request, signal);

  function onChange(quote) {
    stop.hidden = isFinished(quote);
    retry.hidden = quote.status !== 'failed' || session.role !== 'ops';
    fill(
      record,
      facts([
        ['Status', standingOf(quote)],
        ['Store', quote.store],
        ['Asked', timeOf(quote.createdAt)],
        ['Finished', quote.finishedAt && timeOf(quote.finishedAt)],
        ['Time allowed', `${timeLimitSeconds} s`],
        ['Quote', quote.id],
      ]),
    );
    history.refresh(quote);
  }

  const view = quoteView(first, signal, { timeLimitSeconds, onChange, actions: [stop, retry, edit] });
  return {
    title: `${KIND_NAMES[first.kind]}: ${first.reference ?? `quote ${id.slice(0, 8)}`}`,
    body: el(
      'div',
      { class: 'quote-page' },
      el('section', { class: 'card stack' }, el('h2', {}, 'The plan'), trouble.node, view),
      el('div', { class: 'stack' }, history.node, el('section', { class: 'card stack' }, el('h2', {}, 'The record'), record)),
    ),
  };
}
