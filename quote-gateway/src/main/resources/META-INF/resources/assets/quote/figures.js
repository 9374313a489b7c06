import { showLength } from '../length/shown.js';
import { isImperial, NANOMETRES } from '../length/units.js';
import { el, facts } from '../page/dom.js';
import { money, proofOf, quantityOf } from './words.js';

export function orderOf({ order, total }) {
  const line = (bought) =>
    el(
      'li',
      {},
      el('strong', {}, quantityOf(bought)),
      bought.productId ? ` of ${bought.productId}` : order.length > 1 && ` of paper ${bought.product + 1}`,
      order.length > 1 && bought.price && `, ${money(bought.price)}`,
    );
  return [el('ul', { 'aria-label': 'What to buy' }, order.map(line)), total && el('p', { class: 'total' }, money(total))];
}

/** The verdict and the figures are those of the quote's own plan, so another choice shows neither. */
export function proofFor(quote, choice) {
  const { title, detail, isProven } =
    choice?.option === undefined
      ? proofOf(quote)
      : { title: `The best that we found with ${choice.name.toLowerCase()}`, detail: 'It is checked to cover the floor, but not proven the least.' };
  return el('p', { class: isProven ? 'proof proven' : 'proof' }, el('strong', {}, title), ' ', el('span', {}, detail));
}

export function figuresOf({ unit, result }) {
  return facts([
    ['Waste', result.wastePercent !== undefined && `${result.wastePercent}%`],
    ['Strips', result.strips?.length],
    ['Pieces', result.placements?.length],
    ['Seams', result.seams?.length],
    ['Floor', area(result.netArea, unit)],
    ['Underlay', area(result.underlay, unit)],
    ['Gripper', roughLength(result.gripper, unit)],
  ]);
}

export function notesOf(notes = []) {
  return notes.length > 0 && [el('h3', {}, 'Good to know'), el('ul', {}, notes.map((note) => el('li', {}, note)))];
}

/** Rounded up to an inch or 10 cm: nobody buys gripper by the millimetre. */
function roughLength(number, unit) {
  const step = isImperial(unit) ? NANOMETRES.in : 10 * NANOMETRES.cm;
  return number > 0 && showLength(Math.ceil(Math.round(number * NANOMETRES[unit]) / step) * step, isImperial(unit) ? unit : 'm');
}

function area(number, unit) {
  const shown = isImperial(unit) ? 'ft' : 'm';
  const amount = number * (NANOMETRES[unit] / NANOMETRES[shown]) ** 2;
  return amount > 0 && `${new Intl.NumberFormat('en', { maximumFractionDigits: 2 }).format(amount.toFixed(6))} ${shown}²`;
}
