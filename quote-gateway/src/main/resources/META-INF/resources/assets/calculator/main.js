import { call, sharedPath } from '../page/api.js';
import { el, fill } from '../page/dom.js';
import { quoteView } from '../quote/quote-view.js';
import { KIND_NAMES } from '../quote/words.js';
import { NO_KEY, calculator } from './calculator.js';
import { readPreset } from './preset.js';
import { isFramed, reportHeight } from './shop.js';

const NO_SUCH_QUOTE = 'This link leads to no quote. It may be cut short, or the quote may no longer be kept.';
const parameters = new URLSearchParams(location.hash.slice(1));

async function sharedQuote() {
  const quote = await call('GET', sharedPath({ id: parameters.get('quote'), shareToken: parameters.get('token') })).catch((problem) => {
    throw [401, 403, 404].includes(problem.status) ? new Error(NO_SUCH_QUOTE) : problem;
  });
  document.title = document.querySelector('h1').textContent = `${KIND_NAMES[quote.kind]} quote`;
  const view = quoteView(quote, new AbortController().signal, { choiceName: parameters.get('choice') });
  return el('section', { class: 'card stack' }, el('h2', {}, quote.reference ? `Order ${quote.reference}` : 'What to buy'), view);
}

async function presetCalculator() {
  const preset = readPreset(parameters);
  // Better said now than after a whole house has been typed in.
  if (!preset.key && (await call('GET', '/v1/session').catch(() => undefined))?.role === null) {
    throw new Error(NO_KEY);
  }
  if (preset.colour) {
    document.documentElement.style.setProperty('--accent', preset.colour);
  }
  return calculator(preset);
}

if (isFramed) {
  document.documentElement.classList.add('framed');
  reportHeight();
}
window.addEventListener('hashchange', () => location.reload());

const page = document.getElementById('page');
try {
  fill(page, parameters.has('quote') ? await sharedQuote() : await presetCalculator());
} catch (error) {
  fill(page, el('p', { class: 'notice alert', role: 'alert' }, error.message));
}
