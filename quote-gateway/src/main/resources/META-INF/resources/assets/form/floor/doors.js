// People measure a door along its wall; the API takes its two jambs.

import { showLength } from '../../length/shown.js';
import { readLength } from '../../length/typed.js';
import { inUnit } from '../../length/units.js';
import { liveChoice } from '../fields.js';
import { length } from '../length-field.js';
import { list } from '../list.js';
import { converted, row, ruled } from '../parts.js';
import { pointOf, toOutline } from './outline.js';

/** The API moves a jamb onto its wall, so a slanted wall's irrational length need not be met exactly. */
const LEEWAY = 1000;

/** Needs `walls()` and `letters()` in its context. */
export const doors = list(
  'doors',
  { noun: 'door', look: 'inner' },
  converted(
    { toFields: measuresOf, toRequest: jambsOf },
    ruled(
      flawOf,
      row(
        liveChoice('wall', 'In wall', (context) => context.letters().map((letter) => [letter, letter])),
        length('offset', 'From the corner', { zero: true, hint: 'The left one; on an upright wall, the lower' }),
        length('doorWidth', 'Door width'),
      ),
    ),
  ),
);

function placed(fields, context) {
  const [offset, width] = [fields.offset, fields.doorWidth].map((typed) => readLength(typed, context.unit.value).nanometres);
  return { wall: context.walls().find((wall) => wall.letter === fields.wall), offset, end: offset + width };
}

function flawOf(fields, context) {
  const { wall, end } = placed(fields, context);
  if (!wall) {
    return context.walls().length > 0 && ['wall', `This room has no wall ${fields.wall}.`];
  }
  const wallLength = showLength(wall.length, context.unit.value, 'down');
  return end > wall.length + LEEWAY && ['offset', `The door would run past the end of wall ${wall.letter}, which is ${wallLength}.`];
}

function jambsOf(fields, context) {
  const { wall, offset, end } = placed(fields, context);
  if (!wall || !Number.isFinite(end)) {
    return { from: undefined, to: undefined };
  }
  const { start, heading } = ruler(wall);
  const jambs = [offset, end].map((along) => start.map((each, axis) => Math.round(each + heading[axis] * along)));
  const [from, to] = toOutline(jambs, context.unit.value);
  return { from, to };
}

function measuresOf(door, context) {
  const unit = context.unit.value;
  const jambs = [door.from, door.to].map((jamb) => jamb && pointOf(jamb, unit));
  if (!jambs.every(Boolean) || !context.walls().length) {
    return {};
  }
  const [nearest] = context.walls().map((wall) => projected(jambs, wall)).sort((one, other) => one.miss - other.miss);
  const [near, far] = nearest.along.sort((one, other) => one - other);
  return { wall: nearest.wall.letter, offset: inUnit(near, unit), doorWidth: inUnit(far - near, unit) };
}

function projected(jambs, wall) {
  const { start: [startX, startY], heading: [cos, sin] } = ruler(wall);
  const along = jambs.map(([x, y]) => Math.round(Math.min(Math.max((x - startX) * cos + (y - startY) * sin, 0), wall.length)));
  const misses = jambs.map(([x, y], jamb) => Math.hypot(startX + cos * along[jamb] - x, startY + sin * along[jamb] - y));
  return { wall, along, miss: Math.max(...misses) };
}

/** A wall is measured from its left end, or its lower if it is upright in the drawing. */
function ruler({ from, to, length: span }) {
  const [start, end] = (from[0] - to[0] || from[1] - to[1]) < 0 ? [from, to] : [to, from];
  return { start, heading: [(end[0] - start[0]) / span, (end[1] - start[1]) / span] };
}
