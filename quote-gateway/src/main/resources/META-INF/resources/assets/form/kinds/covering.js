import { count, text, tick } from '../fields.js';
import { floor } from '../floor/floor.js';
import { more, nested, row, section, stack } from '../parts.js';
import { resolution, rollGoods } from './roll-goods.js';

export const covering = {
  measures: section('Your room', nested('room', stack(floor(), more('Name', text('name', 'Room name'))))),
  products: rollGoods('Your covering', tick('directional', 'All pieces must run one way')),
  usualProduct: { metric: { rollWidth: '2 m' }, imperial: { rollWidth: "6'" } },
  rules: row(count('maxPieces', 'Most pieces', { otherwise: '12' }), resolution, tick('guillotineOnly', 'Rectangles only')),
};
