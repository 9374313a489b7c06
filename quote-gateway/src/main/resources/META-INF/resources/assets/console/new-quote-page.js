import { count, text } from '../form/fields.js';
import { requestForm } from '../form/request-form.js';
import { localUnit } from '../length/units.js';
import { ask, call, quotePath } from '../page/api.js';
import { el } from '../page/dom.js';
import { loadDraft, saveDraft } from '../page/drafts.js';
import { USUAL_TIME_LIMIT_SECONDS } from '../quote/quote-view.js';
import { KIND_NAMES } from '../quote/words.js';
import { link } from './route.js';

const TERMS = [
  text('reference', 'Order number'),
  count('timeLimitSeconds', 'Seconds to search', { otherwise: String(USUAL_TIME_LIMIT_SECONDS), decimals: true }),
];

/** An empty form, or with ?from= one that holds an earlier quote's request. */
export async function newQuotePage(visit) {
  const { from } = visit.query;
  const draftName = `new quote ${from ?? ''}`;
  const start = loadDraft(draftName) ?? (from ? await call('GET', quotePath(from, 'request')) : { kind: 'wallpaper', unit: localUnit() });
  return { title: from ? 'Edit as a new quote' : 'New quote', body: staffForm(start, Object.keys(KIND_NAMES), draftName, visit) };
}

/** A form whose quote opens on its own page. Its draft outlasts a session that ends while it is being filled in. */
export function staffForm(start, kinds, draftName, { onSignedOut }) {
  const form = requestForm({
    start,
    kinds,
    terms: TERMS,
    onEdit: (request) => saveDraft(draftName, request),
    async onSend(request) {
      saveDraft(draftName, request);
      const quote = await ask(request).catch((problem) => {
        if (problem.status === 401) {
          onSignedOut();
        }
        throw problem;
      });
      saveDraft(draftName, undefined);
      location.hash = link(`/quotes/${quote.id}`);
    },
  });
  return el('div', { class: 'medium' }, form.node);
}
