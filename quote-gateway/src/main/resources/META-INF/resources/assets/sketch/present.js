import { showLength } from '../length/shown.js';
import { readLength } from '../length/typed.js';
import { canvas, fitting, labeller, midpoint, polygon } from './canvas.js';

const HEIGHT = 120;
/** How far right and up a box's depth leads, for each unit of it. */
const [AWAY_X, AWAY_Y] = [0.5, 0.35];

/** A box, or a flat piece of paper. */
export function drawPresent(present, unit) {
  const sides = (present.box ?? [present.length, present.width]).map((length) => readLength(length, unit).nanometres);
  const isGuide = !sides.every(Boolean);
  const shown = isGuide ? [3, 2, 1] : sides;
  const [length, depth, height] = present.box ? shown : [shown[0], 0, shown[1]];
  const behind = ([x, y]) => [x + depth * AWAY_X, y + depth * AWAY_Y];
  const front = [[0, 0], [length, 0], [length, height], [0, height]];
  const [origin, footRight, topRight, topLeft] = front;
  const faces = [front, [topLeft, topRight, behind(topRight), behind(topLeft)], [footRight, behind(footRight), behind(topRight), topRight]];
  const at = fitting(faces.flat(), HEIGHT, [70, 20]);
  const label = labeller(HEIGHT);
  const dimension = (side, from, to, heading) => !isGuide && side > 0 && label(showLength(side, unit), midpoint(at(from), at(to)), heading);
  const size = isGuide ? 'not measured yet' : sides.map((side) => showLength(side, unit)).join(' by ');
  return canvas(
    { height: HEIGHT, isGuide, description: `${present.box ? 'A box' : 'Paper'}, ${size}` },
    faces.map((face, index) => polygon(face.map(at), index ? 'surface shaded' : 'surface')),
    dimension(length, origin, footRight, [0, 1]),
    dimension(height, origin, topLeft, [-1, 0]),
    dimension(depth, footRight, behind(footRight), [1, 0.7]),
  );
}
