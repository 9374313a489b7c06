import { drawWalls } from '../../sketch/walls.js';
import { choice, liveChoice, text } from '../fields.js';
import { length } from '../length-field.js';
import { list } from '../list.js';
import { converted, depending, more, row, section, stack } from '../parts.js';
import { price } from '../price.js';
import { sketched } from '../sketched.js';

const opening = row(
  length('width', 'Opening width'),
  length('height', 'Opening height'),
  length('left', 'From the left', { zero: true, otherwise: 'not measured' }),
  length('bottom', 'From the floor', { zero: true, otherwise: 'not measured' }),
);

const papers = (context) => {
  const [first, ...others] = context.productIds();
  return [['', first ?? 'Paper 1'], ...others.filter(Boolean).map((id) => [id, id])];
};

/** The first paper goes unnamed, so that it can be renamed without losing its walls. */
const wallsPaper = converted(
  {
    toFields: ({ product }, context) => ({ product: product === context.productIds()[0] ? undefined : product }),
    toRequest: (fields) => fields,
  },
  liveChoice('product', 'Paper', papers),
);

const wall = stack(
  row(length('width', 'Width'), length('height', 'Height'), wallsPaper),
  list('openings', { noun: 'opening', add: 'Add a door or window', look: 'inner' }, opening),
  more('Sloping ceiling', length('heightRight', 'Height at the right', { otherwise: 'as at the left' })),
);

const walls = list('walls', { noun: 'wall', least: 1, look: 'inner', next: ({ height }) => ({ height }) }, wall);

const paper = stack(
  row(length('rollWidth', 'Roll width'), length('rollLength', 'Roll length', { long: true })),
  depending(
    choice('match', 'Pattern match', { free: 'Free: no pattern to match', straight: 'Straight match', offset: 'Offset or drop match' }),
    [({ match }) => match !== 'free', length('repeat', 'Pattern repeat')],
    [({ match }) => match === 'offset', length('offset', 'Offset', { otherwise: 'half the repeat' })],
  ),
  price('roll', 'm', 'm2', 'yd', 'yd2', 'ft', 'ft2'),
  more('Name', text('id', 'Paper’s name or code')),
);

export const wallpaper = {
  measures: section(
    'Your walls',
    list('rooms', { noun: 'room', least: 1 }, stack(sketched(drawWalls, walls), more('Name', text('name', 'Room name')))),
  ),
  products: section('Your paper', list('products', { noun: 'paper', least: 1, next: (last, number) => ({ id: `Paper ${number}` }) }, paper)),
  usualProduct: { metric: { rollWidth: '53 cm', rollLength: '10.05 m' }, imperial: { rollWidth: '20 1/2"', rollLength: "33'" } },
  rules: row(
    length('trim', 'Trim on each strip', { zero: true, otherwise: '10 cm' }),
    choice('corners', 'At corners', { cut: 'Start a new strip', wrap: 'Fold the strip round' }),
    choice('layout', 'Strips on a wall', { fromLeft: 'From the left', centred: 'Centred', cheapest: 'Wherever saves most' }),
    choice('rollStart', 'Rolls begin', { unknown: 'Anywhere in the pattern', aligned: 'At a pattern mark' }),
  ),
};
