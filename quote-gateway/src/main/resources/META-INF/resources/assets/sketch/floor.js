import { showLength } from '../length/shown.js';
import { NANOMETRES } from '../length/units.js';
import { svg } from '../page/dom.js';
import { canvas, fitting, labeller, midpoint, polygon } from './canvas.js';

const HEIGHT = 160;
const BADGE_RADIUS = 8;

/** A floor from above, with its lettered walls. Without a unit it is a guide to the shape, and shows no lengths. */
export function drawFloor(corners, walls, { doors = [], unit } = {}) {
  const at = fitting(corners, HEIGHT, [72, 27]);
  const label = labeller(HEIGHT);
  const middle = (wall) => midpoint(at(wall.from), at(wall.to));
  const lengthOf = (wall) => showLength(Math.round(wall.length / (NANOMETRES.mm / 10)) * (NANOMETRES.mm / 10), unit, 'nearest');
  const twiceArea = walls.reduce((sum, { from, to }) => sum + from[0] * to[1] - to[0] * from[1], 0);

  function badge(wall) {
    const [cx, cy] = middle(wall);
    const letter = label(wall.letter, [cx, cy], [0, 0], 'letter');
    return letter && [svg('circle', { cx, cy, r: BADGE_RADIUS, class: 'badge' }), letter];
  }

  function dimension(wall) {
    const outward = [wall.to[1] - wall.from[1], wall.to[0] - wall.from[0]].map((step) => (Math.sign(twiceArea) * step) / wall.length);
    return label(lengthOf(wall), middle(wall).map((each, axis) => each + outward[axis] * BADGE_RADIUS), outward);
  }

  // A label at an inner corner would lie across the neighbouring wall.
  const [xs, ys] = [0, 1].map((axis) => corners.map((corner) => corner[axis]));
  const isOuter = ({ from, to }) =>
    [xs, ys].some((all, axis) => from[axis] === to[axis] && [Math.min(...all), Math.max(...all)].includes(from[axis]));

  const description = unit
    ? `The floor: ${walls.map((wall) => `wall ${wall.letter} ${lengthOf(wall)}`).join(', ')}; doors: ${doors.length}`
    : `The shape’s ${walls.length} walls, lettered anticlockwise from the lowest`;
  return canvas(
    { height: HEIGHT, description, isGuide: !unit },
    polygon(corners.map(at), 'surface'),
    doors.map((jambs) => svg('polyline', { points: jambs.map(at).join(' '), class: 'door' })),
    corners.map(at).map(([cx, cy]) => svg('circle', { cx, cy, r: 2, class: 'corner' })),
    walls.map(badge),
    unit && walls.filter(isOuter).map(dimension),
  );
}

export function shapeIcon(corners) {
  const points = corners.map(([x, y]) => [x + 0.4, 4.2 - y]);
  const width = Math.max(...points.map(([x]) => x)) + 0.4;
  return svg('svg', { viewBox: `0 0 ${width} 4.6`, 'aria-hidden': 'true' }, polygon(points));
}
