import { drawPresent } from '../../sketch/present.js';
import { choice, count, text, tick } from '../fields.js';
import { length } from '../length-field.js';
import { list } from '../list.js';
import { converted, depending, row, section, stack } from '../parts.js';
import { sketched } from '../sketched.js';
import { resolution, rollGoods } from './roll-goods.js';

const SIDES = ['boxLength', 'boxWidth', 'boxHeight'];

const size = converted(
  {
    toFields: (given) => ({
      ...given,
      measured: given.length || given.width ? 'paper' : 'box',
      ...Object.fromEntries(SIDES.map((side, index) => [side, given.box?.[index]])),
    }),
    toRequest: (fields) => ({
      box: fields.measured === 'box' ? SIDES.map((side) => fields[side]) : undefined,
      length: fields.length,
      width: fields.width,
    }),
    toPath: (path) => (path[0] === 'box' ? [SIDES[path[1]]] : path),
  },
  depending(
    choice('measured', 'What you measured', { box: 'The box', paper: 'The paper for it' }),
    [({ measured }) => measured === 'box', row(length(SIDES[0], 'Length'), length(SIDES[1], 'Width'), length(SIDES[2], 'Height'))],
    [({ measured }) => measured === 'paper', row(length('length', 'Paper length'), length('width', 'Paper width'))],
  ),
);

const present = stack(size, row(count('quantity', 'How many', { otherwise: '1' }), text('name', 'Name')));

export const wrapping = {
  measures: section('Your presents', list('presents', { noun: 'present', least: 1 }, sketched(drawPresent, present))),
  products: rollGoods('Your paper', length('sheetLength', 'One sheet, this long', { otherwise: 'it is a roll' })),
  usualProduct: { metric: { rollWidth: '70 cm' }, imperial: { rollWidth: '30"' } },
  rules: row(
    length('overlap', 'Overlap on a box', { zero: true, otherwise: '3 cm' }),
    resolution,
    tick('rotate', 'The pattern may run any way'),
  ),
};
