import { el, newId, painter } from '../page/dom.js';
import { counted, money, quantityOf } from './words.js';

/**
 * @typedef {object} Choice one of a quote's plans
 * @property {string} [name] what tells it from the others, also in the quote's later revisions
 * @property {number} [option] its index in `result.options`; undefined for the quote's own plan
 * @property {object[]} order
 * @property {object} [total]
 */

/** The plans of a quote that has one, from the fewest seams or pieces to the quote's own. @returns {Choice[]} */
export function choicesOf({ kind, result }) {
  const options = (result.options ?? []).map(({ seams, pieces, order, total }, option) => ({
    name: kind === 'flooring' ? seamsNamed(seams) : counted(pieces, 'piece'),
    option,
    order,
    total,
  }));
  // A covering's own plan is its last option; a floor's comes after them.
  const name = kind === 'covering' ? options.pop()?.name : result.seams && seamsNamed(result.seams.length);
  return [...options, { name, order: result.order, total: result.total }];
}

/** The choices side by side. While the search goes on they are replaced, and the keyboard's focus stays among them. */
export function choicePicker(onChoose) {
  const node = el('fieldset', { class: 'choices' });
  const group = newId();
  const paint = painter(node, ({ choices, kind }) => [
    el('legend', {}, kind === 'flooring' ? 'Compare the seams' : 'Compare the pieces'),
    choices.map((choice) => {
      const radio = el('input', { type: 'radio', name: group, value: choice.name, oninput: () => onChoose(choice) });
      return el('label', { class: 'tile' }, radio, el('strong', {}, choice.name), describe(choice, choices.at(-1)));
    }),
  ]);

  function show(choices, chosen, kind) {
    const hadFocus = node.contains(document.activeElement);
    node.hidden = choices.length < 2;
    paint({ choices, kind });
    const radio = node.querySelectorAll('input')[choices.indexOf(chosen)];
    if (radio) {
      radio.checked = true;
      if (hadFocus) {
        radio.focus({ preventScroll: true });
      }
    }
  }

  return { node, show };
}

function describe({ order: [line], total }, cheapest) {
  const extra = total && total.amount - cheapest.total.amount;
  const digits = total?.amount.split('.')[1]?.length ?? 0;
  return [
    el('span', {}, quantityOf(line), line.productId && ` of ${line.productId}`),
    total && el('span', { class: 'price' }, money(total)),
    extra > 0 && el('span', { class: 'extra' }, `+${money({ ...total, amount: extra.toFixed(digits) })}`),
  ];
}

function seamsNamed(count) {
  return count ? counted(count, 'seam') : 'No seam';
}
