import { MISSING, field } from '../form/fields.js';
import { call } from '../page/api.js';
import { el } from '../page/dom.js';

const REFUSALS = { 401: 'That key is not known here.', 403: 'That key is not a staff or ops key.' };

/** The key is sent once, for a cookie that no script can read, and is kept nowhere. */
export function signInPage(onSignedIn) {
  const input = el('input', { type: 'password', autocomplete: 'current-password', required: true });
  const value = () => input.value.trim();
  const flaw = () => (value() ? !/^[!-~]+$/.test(value()) && REFUSALS[401] : MISSING);
  const key = field('key', 'Your staff key', input, { hint: 'Whoever runs Rollquote for your store has it.', value, flaw });

  async function onsubmit(event) {
    event.preventDefault();
    key.check();
    input.focus();
    if (!flaw()) {
      await call('POST', '/v1/session', { key: value() }).then(onSignedIn, (problem) =>
        key.blame(['key'], REFUSALS[problem.status] ?? problem.message),
      );
    }
  }

  const submit = el('button', { class: 'primary', type: 'submit' }, 'Sign in');
  return { title: 'Sign in', body: el('form', { class: 'card stack narrow', novalidate: true, onsubmit }, key.node, submit) };
}
