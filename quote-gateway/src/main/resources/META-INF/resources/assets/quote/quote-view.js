import { follow, isFinished, sharedPath } from '../page/api.js';
import { el, fill, painter } from '../page/dom.js';
import { choicePicker, choicesOf } from './choices.js';
import { planDrawing } from './drawing.js';
import { figuresOf, notesOf, orderOf, proofFor } from './figures.js';
import { shareLink, sharing } from './share.js';
import { hasPlan, inPlainWords, statusOf } from './words.js';

export const USUAL_TIME_LIMIT_SECONDS = 5;
const TICK_MILLIS = 200;

/**
 * A quote, kept up to date until it is finished or the signal is aborted.
 *
 * @param {number} [options.timeLimitSeconds] without it, the progress bar only shows that work goes on
 * @param {string} [options.choiceName] the plan to start with, if not the quote's own
 * @param {Element[]} [options.actions] stand beside those for printing
 * @param {(quote: object, choice?: Choice) => void} [options.onChange]
 */
export function quoteView(first, signal, { timeLimitSeconds, choiceName, actions, onChange = () => {} } = {}) {
  let quote = first;
  const progress = el('progress', { 'aria-label': 'The search for a better plan', max: timeLimitSeconds });
  const [status, order, proof, errors, figures, notes] = [
    el('p', { class: 'state', role: 'status' }),
    ...['order', 'verdict', 'errors', 'figures', 'notes'].map((name) => el('div', { class: name })),
  ];
  const say = painter(status, (words) => words);
  const paintOrder = painter(order, (choice) => choice && orderOf(choice));
  const paintNotes = painter(notes, notesOf);
  const picker = choicePicker((choice) => {
    choiceName = choice.option === undefined ? undefined : choice.name;
    show(quote);
  });
  const print = el('a', { class: 'button', target: '_blank', rel: 'noopener' }, 'Print the plan');
  const cutList = el('a', { class: 'button', download: true }, 'Cut list (CSV)');
  const drawing = planDrawing();
  const share = sharing();
  const node = el(
    'div',
    { class: 'quote stack' },
    el('div', {}, status, progress),
    errors,
    order,
    proof,
    picker.node,
    el('div', { class: 'actions' }, actions, print, cutList),
    figures,
    drawing.node,
    notes,
    share.node,
  );

  function show(revision) {
    quote = revision;
    const choices = hasPlan(quote) ? choicesOf(quote) : [];
    const choice = choices.find(({ name }) => name === choiceName) ?? choices.at(-1);
    node.dataset.status = quote.status;
    say(statusOf(quote));
    progress.hidden = isFinished(quote);
    fill(errors, quote.error && failureOf(quote.error));
    paintOrder(choice);
    fill(proof, quote.result && proofFor(quote, choice));
    picker.show(choices, choice, quote.kind);
    fill(figures, choice && choice.option === undefined && figuresOf(quote));
    paintNotes(quote.result?.notes);
    [print, cutList, drawing.node].forEach((part) => (part.hidden = !choice));
    if (choice) {
      print.href = sharedPath(quote, 'plan.pdf', { option: choice.option });
      cutList.href = sharedPath(quote, 'plan.csv', { option: choice.option });
      drawing.show(quote, choice.option);
    }
    share.show(shareLink(quote, choice));
    onChange(quote, choice);
  }

  // The gateway reports plans, not the passing of time, so the bar runs on by itself between them.
  let searched = 0;
  function tick() {
    if (quote.status === 'solving') {
      searched = Math.max(searched + TICK_MILLIS / 1000, quote.result?.solveSeconds ?? 0);
      progress.value = Math.min(searched, 0.95 * timeLimitSeconds);
    }
    if (!isFinished(quote) && !signal.aborted) {
      setTimeout(tick, TICK_MILLIS);
    }
  }

  show(first);
  if (timeLimitSeconds) {
    tick();
  }
  follow(first, signal, { onRevision: show, onLoss: () => say('The connection was lost, but the quote is safe. Trying again…') });
  return node;
}

function failureOf({ detail, errors }) {
  const reasons = errors?.length ? errors.map((fault) => inPlainWords(fault.detail)) : [detail];
  return el('ul', { class: 'notice alert' }, reasons.map((reason) => el('li', {}, reason)));
}
