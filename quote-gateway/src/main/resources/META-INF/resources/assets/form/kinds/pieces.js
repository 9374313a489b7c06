import { count, text, turns } from '../fields.js';
import { floor } from '../floor/floor.js';
import { length } from '../length-field.js';
import { list } from '../list.js';
import { more, row, section, stack } from '../parts.js';
import { resolution, rollGoods } from './roll-goods.js';

const rectangle = row(length('length', 'Length', { long: true }), length('width', 'Width'));
const drawn = floor();
const naming = row(text('name', 'Name'), count('quantity', 'Quantity', { otherwise: '1' }));
const laying = more('Turning and pile', turns([0]), text('pileGroup', 'Pile group'));

/** The rectangles of a long cut list go without a drawing each. */
const piece = (given, context) => stack(naming, given.length ? rectangle : drawn, laying)(given, context);

const stair = row(
  text('name', 'Name'),
  length('width', 'Width'),
  length('stepLength', 'Length of a step'),
  count('steps', 'Steps'),
  count('minStepsPerPiece', 'Fewest steps a piece', { otherwise: '1' }),
  count('maxPieces', 'Most pieces', { otherwise: 'no limit' }),
);

const filler = row(
  text('name', 'Name'),
  length('width', 'Width'),
  length('length', 'Length', { long: true }),
  length('minPieceLength', 'Shortest piece'),
  count('maxPieces', 'Most pieces'),
);

export const pieces = {
  measures: section(
    'What to cut',
    list('pieces', { noun: 'piece', start: 1 }, piece),
    list('stairs', { noun: 'staircase' }, stair),
    list('fillers', { noun: 'filler' }, filler),
  ),
  products: rollGoods('The roll'),
  usualProduct: { metric: {}, imperial: {} },
  rules: row(resolution),
};
