import { count, text } from '../fields.js';
import { length } from '../length-field.js';
import { list } from '../list.js';
import { row, section, stack } from '../parts.js';
import { price } from '../price.js';

const line = row(text('name', 'Name'), length('length', 'Length', { long: true }), count('quantity', 'Quantity', { otherwise: '1' }));

const roll = stack(
  row(
    length('rollLength', 'Roll length', { long: true }),
    length('kerf', 'Lost at each cut', { zero: true, otherwise: '0' }),
    text('id', 'Name or code'),
  ),
  price('roll', 'm', 'yd', 'ft'),
);

export const strips = {
  measures: section('What to cut', list('strips', { noun: 'line', least: 1, look: 'line' }, line)),
  products: section('The roll', list('products', { noun: 'roll', add: 'Add a roll to compare', least: 1 }, roll)),
  usualProduct: { metric: {}, imperial: {} },
};
