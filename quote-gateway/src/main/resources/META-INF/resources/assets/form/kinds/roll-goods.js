import { text } from '../fields.js';
import { length } from '../length-field.js';
import { list } from '../list.js';
import { more, row, section, stack } from '../parts.js';
import { price } from '../price.js';

/** The products of a kind that is sold by length, with the further fields of that kind. */
export function rollGoods(title, ...fields) {
  const roll = stack(
    row(length('rollWidth', 'Roll width'), length('saleStep', 'Sold in steps of', { otherwise: 'any length' })),
    price('m2', 'm', 'yd2', 'yd', 'ft2', 'ft', 'roll'),
    more(
      'More about this roll',
      row(length('maxRollLength', 'Longest roll', { otherwise: 'no limit', long: true }), ...fields, text('id', 'Name or code')),
    ),
  );
  return section(title, list('products', { noun: 'roll', add: 'Add a roll to compare', least: 1 }, roll));
}

export const resolution = length('resolution', 'Cut in steps of', { otherwise: '1 mm or 1/16"' });
