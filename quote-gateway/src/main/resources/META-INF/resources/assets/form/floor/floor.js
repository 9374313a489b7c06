import { inUnit } from '../../length/units.js';
import { el, fill, newId } from '../../page/dom.js';
import { drawFloor, shapeIcon } from '../../sketch/floor.js';
import { joined } from '../parts.js';
import { liveSketch } from '../sketched.js';
import { byWalls, cornerByCorner, cornersOf, pointOf, rectangle, toOutline } from './outline.js';
import { SHAPES, recognise, wallsOf } from './shapes.js';

const CORNERS = 'corners';
const BAY_ROOM = [[0, 0], [4, 0], [5.2, 1.2], [5.2, 2.4], [4, 3.6], [0, 3.6]];

/** A floor's shape and measures, drawn as they are typed. Further parts, such as its doors, can ask for its walls. */
export function floor(...makers) {
  return (given, context) => {
    const unit = () => context.unit.value;
    let { key, start } = startOf(given, unit());
    const outlines = { [key]: makerOf(key)(start, context) };
    const outline = () => outlines[key];
    const example = () => SHAPES[key]?.corners(SHAPES[key].example);
    const walls = () => wallsOf(outline().corners() ?? []);
    const letters = () => wallsOf(outline().corners() ?? example()).map((wall) => wall.letter);

    const holder = el('div', {}, outline().node);
    const extras = makers.map((make) => make(given, { ...context, walls, letters }));
    const fields = el('div', { class: 'stack' }, shapePicker(key, choose), holder, extras.map((part) => part.node));
    const whole = () => joined(fields, [outline(), ...extras]);

    function choose(chosen) {
      const known = outline().corners();
      outlines[chosen] ??= makerOf(chosen)({ outline: known && toOutline(known, unit()) }, context);
      key = chosen;
      fill(holder, outline().node);
    }

    function draw() {
      const corners = outline().corners();
      const jambs = (whole().value().doors ?? []).filter((door) => door.from);
      const doors = jambs.map((door) => [pointOf(door.from, unit()), pointOf(door.to, unit())]);
      return corners ? drawFloor(corners, wallsOf(corners), { doors, unit: unit() }) : drawFloor(example(), wallsOf(example()));
    }

    return {
      node: el('div', { class: 'sketched' }, liveSketch(fields, context, draw), fields),
      value: () => whole().value(),
      check: () => whole().check(),
      blame: (path, message) => whole().blame(path, message),
    };
  };
}

function makerOf(key) {
  return { rectangle, [CORNERS]: cornerByCorner }[key] ?? byWalls(SHAPES[key]);
}

/** An outline that an L, T or U gives is shown as that shape again. */
function startOf(given, unit) {
  if (!given.outline) {
    return { key: 'rectangle', start: given };
  }
  const { key, lengths } = recognise(cornersOf(given, unit) ?? []);
  if (!key || key === 'rectangle') {
    return { key: CORNERS, start: given };
  }
  return { key, start: Object.fromEntries(Object.entries(lengths).map(([letter, side]) => [letter, inUnit(side, unit)])) };
}

function shapePicker(chosen, choose) {
  const name = newId();
  const tile = (key, label, corners) =>
    el('label', { class: 'tile' }, el('input', { type: 'radio', name, checked: key === chosen, oninput: () => choose(key) }), shapeIcon(corners), label);
  return el(
    'fieldset',
    { class: 'tiles shapes' },
    el('legend', {}, 'Shape'),
    Object.entries(SHAPES).map(([key, shape]) => tile(key, shape.name, shape.corners(shape.example))),
    tile(CORNERS, 'Corner by corner', BAY_ROOM),
  );
}
