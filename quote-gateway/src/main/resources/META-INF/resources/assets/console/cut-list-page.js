import { choice, field } from '../form/fields.js';
import { joined, row } from '../form/parts.js';
import { UNIT_NAMES, isImperial, localUnit } from '../length/units.js';
import { call, withQuery } from '../page/api.js';
import { el, fill } from '../page/dom.js';
import { loadDraft } from '../page/drafts.js';
import { counted } from '../quote/words.js';
import { staffForm } from './new-quote-page.js';

const DRAFT = 'cut list';
const CHARSETS = {
  '': 'Work it out',
  'utf-8': 'UTF-8',
  'windows-1252': 'Western (windows-1252)',
  'windows-1250': 'Central European (windows-1250)',
  'windows-1251': 'Cyrillic (windows-1251)',
  'windows-1253': 'Greek (windows-1253)',
  'windows-1254': 'Turkish (windows-1254)',
  'windows-1255': 'Hebrew (windows-1255)',
  'windows-1257': 'Baltic (windows-1257)',
};

/** Reads a pasted or saved list into a form, where it can be checked before it is quoted. */
export function cutListPage(visit) {
  const pasted = el('textarea', { rows: 7, spellcheck: 'false', wrap: 'off', oninput: () => (chosen.value = '') });
  const chosen = el('input', { type: 'file', accept: '.csv,.tsv,.txt,text/*' });
  const settings = row(choice('unit', 'Numbers without a unit are', UNIT_NAMES), choice('charset', 'The file’s letters', CHARSETS))({
    unit: isImperial(localUnit()) ? 'in' : 'mm',
  });
  const sources = [
    field('pasted', 'Paste the list', pasted, { hint: 'Columns for name, length and quantity; and width, for rectangles.', value: () => pasted.value }),
    field('file', 'Or choose a saved file', chosen, { value: () => chosen.files[0] }),
  ];
  const outcome = el('div', { tabindex: -1 });
  const holder = el('div');

  async function onsubmit(event) {
    event.preventDefault();
    const { pasted: text, file, unit, charset } = joined(outcome, [...sources, settings]).value();
    // A file goes as its bytes, since only the gateway can tell how its letters are encoded.
    const encoding = file ? charset : 'utf-8';
    const headers = { 'Content-Type': encoding ? `text/csv; charset=${encoding}` : 'text/csv' };
    await call('POST', withQuery('/v1/cut-lists', { unit }), { headers, body: file ?? text }).then((read) => accept(read, unit), refuse);
    outcome.focus();
  }

  function accept({ items, notes = [] }, unit) {
    const kind = items.some((item) => item.width) ? 'pieces' : 'strips';
    const total = items.reduce((sum, item) => sum + item.quantity, 0);
    const summary = `Read ${counted(items.length, 'line')}: ${counted(total, kind === 'pieces' ? 'piece' : 'strip')}. Check them, and give the roll below.`;
    fill(outcome, el('ul', { class: 'notice status' }, [summary, ...notes].map((sentence) => el('li', {}, sentence))));
    edit({ kind, unit, [kind]: items.map((item) => ({ ...item, name: item.name || undefined })) });
  }

  function refuse(problem) {
    if (problem.status === 401) {
      visit.onSignedOut();
    }
    const reasons = problem.errors.length ? problem.errors.map((fault) => fault.detail) : [problem.message];
    fill(outcome, el('ul', { class: 'notice alert' }, reasons.map((reason) => el('li', {}, reason))));
    fill(holder);
  }

  function edit(request) {
    fill(holder, request && staffForm(request, [request.kind], DRAFT, visit));
  }

  edit(loadDraft(DRAFT));
  const read = el('button', { class: 'primary', type: 'submit' }, 'Read the list');
  const form = el('form', { class: 'card stack medium', onsubmit }, sources.map((source) => source.node), settings.node, read, outcome);
  return { title: 'Quote a cut list', body: [form, holder] };
}
