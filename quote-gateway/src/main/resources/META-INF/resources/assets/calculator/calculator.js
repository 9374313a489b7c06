import { requestForm } from '../form/request-form.js';
import { localUnit } from '../length/units.js';
import { Problem, ask, isFinished } from '../page/api.js';
import { button, el, fill, notice } from '../page/dom.js';
import { loadDraft, saveDraft } from '../page/drafts.js';
import { USUAL_TIME_LIMIT_SECONDS, quoteView } from '../quote/quote-view.js';
import { KINDS } from './preset.js';
import { addToBasket, isFramed, reveal } from './shop.js';

export const NO_KEY = 'This calculator is not set up right: it needs the shop’s public key. Please open it from the shop’s own page.';

/** The form, and beside or below it the quote for what was last sent. */
export function calculator({ key, request: preset }) {
  const draftName = `calculator ${JSON.stringify(preset)}`;
  const heading = el('h2', { tabindex: -1, id: 'your-quote' }, 'Your quote');
  const outdated = notice('status');
  const holder = el('div', {}, el('p', { class: 'hint' }, 'What to buy, the price and a cutting plan will appear here.'));
  const answer = el('section', { class: 'answer card stack empty', 'aria-labelledby': heading.id }, heading, outdated.node, holder);
  let quoted;
  let following;

  const form = requestForm({
    start: loadDraft(draftName) ?? { kind: KINDS[0], unit: localUnit(), ...preset },
    kinds: preset.kind ? [preset.kind] : KINDS,
    isProductSet: Boolean(preset.products),
    onEdit(request) {
      saveDraft(draftName, request);
      markIfOutdated();
    },
    async onSend(request) {
      const quote = await ask(request, key).catch((problem) => {
        throw problem.status === 401 ? new Problem(401, NO_KEY) : problem;
      });
      quoted = JSON.stringify(request);
      show(quote, request.timeLimitSeconds ?? USUAL_TIME_LIMIT_SECONDS);
    },
  });

  /** A quote for other measurements than those on the screen must not reach the basket or the printer. */
  function markIfOutdated() {
    holder.inert = Boolean(quoted) && quoted !== JSON.stringify(form.request());
    outdated.say(holder.inert && 'The form has changed since this quote. Get the quote again.');
  }

  function show(first, timeLimitSeconds) {
    let basket;
    const added = notice('status');
    const adder = button('Add to basket', () => {
      addToBasket(basket.quote, basket.choice);
      added.say('Added.');
    }, { class: 'primary' });

    function onChange(quote, choice) {
      basket = { quote, choice };
      adder.hidden = !choice;
      adder.disabled = !isFinished(quote);
      added.say();
      if (quote.error?.errors?.length && !holder.inert) {
        form.show(quote.error);
      }
    }

    following?.abort();
    following = new AbortController();
    answer.classList.remove('empty');
    markIfOutdated();
    heading.focus({ preventScroll: true });
    fill(holder, quoteView(first, following.signal, { timeLimitSeconds, onChange, actions: isFramed && [adder, added.node] }));
    reveal(answer);
  }

  return el('div', { class: 'calculator' }, form.node, answer);
}
