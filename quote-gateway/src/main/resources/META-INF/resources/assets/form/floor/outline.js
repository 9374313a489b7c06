// The ways to give a floor's outline. Each is a part that also tells its corners, in nanometres, once they are known.

import { readLength } from '../../length/typed.js';
import { inUnit } from '../../length/units.js';
import { coordinate, length } from '../length-field.js';
import { list } from '../list.js';
import { converted, row, ruled } from '../parts.js';
import { SHAPES } from './shapes.js';

const NO_OUTLINE = { length: undefined, width: undefined, outline: undefined };

/** Undefined unless every corner can be read. */
export function cornersOf(room, unit) {
  const { length: A, width: B } = room;
  const corners = (room.outline ?? SHAPES.rectangle.corners({ A, B })).map((corner) => pointOf(corner, unit));
  return corners.every(Boolean) ? corners : undefined;
}

export function pointOf(corner, unit) {
  const point = corner.map((each) => readLength(each, unit).nanometres);
  return point.every(Number.isFinite) ? point : undefined;
}

export function toOutline(corners, unit) {
  return corners.map((corner) => corner.map((each) => inUnit(each, unit)));
}

export function rectangle(given, context) {
  const part = row(length('length', 'Length (wall A)'), length('width', 'Width (wall B)'))(given, context);
  const corners = () => {
    const known = cornersOf(part.value(), context.unit.value);
    return known?.[2].every((side) => side > 0) ? known : undefined;
  };
  return { ...part, corners, value: () => ({ ...NO_OUTLINE, ...part.value() }) };
}

export function byWalls(shape) {
  const letters = Object.keys(shape.example);
  return (given, context) => {
    const measured = (typed) =>
      Object.fromEntries(letters.map((letter) => [letter, readLength(typed[letter], context.unit.value).nanometres]));
    const fields = row(...letters.map((letter) => length(letter, `Wall ${letter}`)));
    const part = ruled((typed) => shape.flaw(measured(typed)), fields)(given, context);
    const corners = () => {
      const lengths = measured(part.value());
      return Object.values(lengths).every((side) => side > 0) && !shape.flaw(lengths) ? shape.corners(lengths) : undefined;
    };
    return { ...part, corners, value: () => ({ ...NO_OUTLINE, outline: corners() && toOutline(corners(), context.unit.value) }) };
  };
}

export function cornerByCorner(given, context) {
  const corner = row(coordinate('x', 'To the right'), coordinate('y', 'Upwards'));
  const part = converted(
    {
      toFields: ({ outline }) => ({ outline: outline?.map(([x, y]) => ({ x, y })) ?? [{ x: 0, y: 0 }, {}, {}, {}] }),
      toRequest: ({ outline }) => ({ ...NO_OUTLINE, outline: outline.map(({ x, y }) => [x, y]) }),
      toPath: (path) => path.map((step, depth) => (depth === 2 ? 'xy'[step] : step)),
    },
    list('outline', { noun: 'corner', least: 3, look: 'line' }, corner),
  )(given, context);
  // The corners typed so far are drawn, so that the room grows as the walk goes round it.
  const corners = () => part.value().outline.map((each) => pointOf(each, context.unit.value)).filter(Boolean);
  return { ...part, corners };
}
