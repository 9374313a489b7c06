import { drawStair } from '../../sketch/stair.js';
import { choice, count, text, turns } from '../fields.js';
import { doors } from '../floor/doors.js';
import { floor } from '../floor/floor.js';
import { length } from '../length-field.js';
import { list } from '../list.js';
import { more, row, section, stack } from '../parts.js';
import { sketched } from '../sketched.js';
import { resolution, rollGoods } from './roll-goods.js';

const room = stack(
  floor(doors),
  more(
    'Name, seams and pile',
    row(
      text('name', 'Room name'),
      count('maxSeams', 'Most seams', { otherwise: 'no limit' }),
      text('pileGroup', 'Pile group', { hint: 'Rooms with the same word here are laid the same way' }),
      choice('fillSide', 'A narrow strip may lie', { either: 'On either side', low: 'Left or below', high: 'Right or above' }),
    ),
    turns([0, 90, 180, 270]),
  ),
);

const flight = stack(
  row(count('steps', 'Straight steps'), length('width', 'Stair width')),
  row(length('tread', 'Tread', { hint: 'From front to back' }), length('riser', 'Riser', { hint: 'The height of one step' })),
  list(
    'winders',
    { noun: 'turning step', look: 'inner' },
    row(length('width', 'Greatest width'), length('tread', 'Greatest tread')),
  ),
  more(
    'Name and pieces',
    row(
      text('name', 'Stair name'),
      length('tuck', 'Tuck on each step', { zero: true, otherwise: '25 mm' }),
      count('minStepsPerPiece', 'Fewest steps a piece', { otherwise: '1' }),
      count('maxPieces', 'Most pieces', { otherwise: 'no limit' }),
    ),
  ),
);

export const flooring = {
  measures: section(
    'Your rooms and stairs',
    list('rooms', { noun: 'room', start: 1 }, room),
    list('stairs', { noun: 'staircase' }, sketched(drawStair, flight)),
  ),
  products: rollGoods(
    'Your carpet or vinyl',
    length('edgeTrim', 'Unusable edges', { zero: true, otherwise: '0' }),
    length('repeatLength', 'Repeat along', { otherwise: 'no pattern' }),
    length('repeatWidth', 'Repeat across', { otherwise: 'no pattern' }),
  ),
  usualProduct: { metric: { rollWidth: '4 m' }, imperial: { rollWidth: "12'" } },
  rules: row(
    choice('seamPolicy', 'Seams', { fewest: 'Only where needed', cheapest: 'Wherever they save' }),
    length('allowance', 'Allowance on each piece', { zero: true, otherwise: '10 cm' }),
    count('maxCrossSeams', 'Most cross seams', { otherwise: '2' }),
    length('minPieceWidth', 'Narrowest piece', { zero: true, otherwise: '15 cm' }),
    length('minPieceLength', 'Shortest piece', { zero: true, otherwise: '1 m' }),
    resolution,
  ),
};
