import { button, el, newId, notice } from '../page/dom.js';

/** The token travels in the fragment, which no server or proxy logs. */
export function shareLink(quote, choice) {
  const parameters = new URLSearchParams({ quote: quote.id, token: quote.shareToken });
  if (choice?.option !== undefined) {
    parameters.set('choice', choice.name);
  }
  return `${location.origin}/calculator/#${parameters}`;
}

export function sharing() {
  const input = el('input', { type: 'text', id: newId(), readonly: true, onfocus: () => input.select() });
  const outcome = notice('status');

  async function copy() {
    try {
      await navigator.clipboard.writeText(input.value);
      outcome.say('Copied. Anyone with the link can see this quote.');
    } catch {
      // A page without HTTPS has no clipboard.
      input.focus();
      outcome.say('The link is selected: copy it from there.');
    }
  }

  const label = el('label', { for: input.id }, 'Link to this quote');
  return {
    node: el('div', { class: 'share field' }, label, el('div', { class: 'actions' }, input, button('Copy', copy)), outcome.node),
    show(link) {
      if (input.value !== link) {
        input.value = link;
        outcome.say();
      }
    },
  };
}
