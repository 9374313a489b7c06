import { call, quotePath } from '../page/api.js';
import { el, fill, table } from '../page/dom.js';
import { material } from '../quote/words.js';
import { drawSearch } from './chart.js';

const PAUSE_MILLIS = 1000;

/** A quote's plan against its bound over time. */
export function searchHistory({ id, unit }, request, signal) {
  const [chart, figures, remark] = [el('div'), el('div'), el('p', { class: 'hint' })];
  const legend = el('p', { class: 'legend' }, el('span', { class: 'value' }, 'Best plan'), el('span', { class: 'lowerBound' }, 'Least possible'));
  const node = el(
    'section',
    { class: 'card stack', hidden: true },
    el('h2', {}, 'The search'),
    legend,
    chart,
    remark,
    el('details', {}, el('summary', {}, 'As a table'), figures),
  );
  let history;
  let searchedSeconds = 0;
  let isStale = false;
  let isBusy = false;

  function draw() {
    if (!history?.points.length) {
      return;
    }
    const { measure, points } = history;
    // Lengths of rolls of different widths do not belong on one axis.
    const ofLastProduct = points.filter((point) => point.product === points.at(-1).product);
    const latest = { ...points.at(-1), solveSeconds: Math.max(points.at(-1).solveSeconds, searchedSeconds) };
    const shown = (value, rounding) => Number.isFinite(value) && material(value, measure, unit, rounding);
    const nameOf = ({ product }) => request.products[product]?.id ?? (Number.isInteger(product) && `Product ${product + 1}`);
    node.hidden = false;
    // The chart's own place has no width while it is empty.
    fill(chart, drawSearch([...ofLastProduct, latest], { width: Math.max(legend.clientWidth, 240), measure, unit }));
    fill(remark, ofLastProduct.length < points.length ? 'Plans on other products are in the table only.' : 'Where the two meet, no plan needs less.');
    const rows = points.map((point) => [`${point.solveSeconds} s`, shown(point.value), shown(point.lowerBound, 'down'), nameOf(point)]);
    fill(figures, table('The search, step by step', ['After', 'Best plan', 'Least possible', 'Product'], rows));
  }

  /** Revisions that come in quick succession share one request. */
  async function refresh({ result }) {
    searchedSeconds = result?.solveSeconds ?? 0;
    isStale = true;
    while (isStale && !isBusy && !signal.aborted) {
      [isStale, isBusy] = [false, true];
      try {
        history = await call('GET', quotePath(id, 'history'));
      } catch (problem) {
        isStale ||= problem.status === 0 || problem.status >= 429;
      }
      draw();
      await new Promise((resolve) => setTimeout(resolve, PAUSE_MILLIS));
      isBusy = false;
    }
  }

  window.addEventListener('resize', draw, { signal });
  return { node, refresh };
}
