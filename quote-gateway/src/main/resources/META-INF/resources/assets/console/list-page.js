import { choice, text } from '../form/fields.js';
import { row } from '../form/parts.js';
import { call, withQuery } from '../page/api.js';
import { el, notice, painter } from '../page/dom.js';
import { KIND_NAMES, money, quantityOf } from '../quote/words.js';
import { keepFresh } from './polling.js';
import { link } from './route.js';
import { STATUS_NAMES, standingOf, timeOf } from './standing.js';

/** The store's quotes, newest first. The filter is in the address, so that Back returns to it. */
export async function listPage(visit) {
  const seesStores = visit.session.role === 'ops' && !visit.session.keyless;
  const filters = row(
    text('reference', 'Order number'),
    choice('status', 'Status', { '': 'Any', ...STATUS_NAMES }),
    choice('kind', 'Kind', { '': 'Any', ...KIND_NAMES }),
    ...(seesStores ? [text('store', 'Store')] : []),
  )(visit.query);
  let query = { ...filters.value(), cursor: visit.query.cursor };
  const rows = liveRows(seesStores);
  const empty = notice('status');
  const pages = el('nav', { class: 'actions', 'aria-label': 'Pages' });
  const paintPages = painter(pages, ({ filter, nextCursor }) => [
    filter.cursor && el('a', { class: 'button', href: link('/', { ...filter, cursor: undefined }) }, 'Newest quotes'),
    nextCursor && el('a', { class: 'button', href: link('/', { ...filter, cursor: nextCursor }) }, 'Older quotes'),
  ]);

  async function load() {
    const asked = query;
    const { quotes, nextCursor } = await call('GET', withQuery('/v1/quotes', asked));
    if (asked === query) {
      rows.show(quotes);
      const isFiltered = Object.values(query).some(Boolean);
      empty.say(!quotes.length && (isFiltered ? 'No quote matches. An order number must match in full, capitals too.' : 'No quotes yet.'));
      paintPages({ filter: query, nextCursor });
    }
  }

  function search(event) {
    event.preventDefault();
    query = filters.value();
    history.replaceState(null, '', link('/', query));
    // A failure shows at the next refresh.
    load().catch(() => {});
  }

  const find = el('button', { class: 'primary', type: 'submit' }, 'Find');
  const form = el('form', { class: 'filters', role: 'search', onsubmit: search, onchange: search }, filters.node, find);
  return { title: 'Quotes', body: [form, await keepFresh(visit, load), rows.node, empty.node, pages] };
}

/** Rows stay in place from one refresh to the next, so that a link keeps its focus. */
function liveRows(seesStores) {
  const columns = [
    ['Status', standingOf],
    ['Kind', (quote) => KIND_NAMES[quote.kind]],
    ['To buy', (quote) => quote.result?.order?.map(quantityOf).join(' + ')],
    ['Price', (quote) => quote.result?.total && money(quote.result.total)],
    ['Asked', (quote) => timeOf(quote.createdAt)],
    ...(seesStores ? [['Store', (quote) => quote.store]] : []),
  ];
  const body = el('tbody');
  const head = el('tr', {}, ['Order', ...columns.map(([name]) => name)].map((name) => el('th', { scope: 'col' }, name)));
  const node = el('table', { class: 'quotes', 'aria-label': 'Quotes', hidden: true }, el('thead', {}, head), body);
  let shown = new Map();

  function rowOf({ id, reference }) {
    const cells = columns.map(() => el('td'));
    const name = el('a', { href: link(`/quotes/${id}`) }, reference ?? `Quote ${id.slice(0, 8)}`);
    const painters = cells.map((cell, index) => painter(cell, columns[index][1]));
    return { node: el('tr', {}, el('th', { scope: 'row' }, name), cells), paint: (quote) => painters.forEach((paint) => paint(quote)) };
  }

  function show(quotes) {
    const current = new Map(quotes.map((quote) => [quote.id, shown.get(quote.id) ?? rowOf(quote)]));
    shown.forEach((each, id) => current.has(id) || each.node.remove());
    shown = current;
    quotes.forEach((quote, index) => {
      const each = shown.get(quote.id);
      each.paint(quote);
      if (body.children[index] !== each.node) {
        body.insertBefore(each.node, body.children[index] ?? null);
      }
    });
    node.hidden = !quotes.length;
  }

  return { node, show };
}
