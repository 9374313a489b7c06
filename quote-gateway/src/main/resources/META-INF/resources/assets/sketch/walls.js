import { showLength } from '../length/shown.js';
import { readLength } from '../length/typed.js';
import { NANOMETRES } from '../length/units.js';
import { WIDTH, canvas, fitting, labeller, midpoint, polygon } from './canvas.js';

const HEIGHT = 140;
const USUAL = { width: 3 * NANOMETRES.m, height: 2.5 * NANOMETRES.m };

/** A room's walls laid end to end. A wall that is not measured yet is dashed, and so is an opening of unknown place. */
export function drawWalls(room, unit) {
  const read = (length) => readLength(length, unit).nanometres;
  let right = 0;
  const walls = room.walls.map((given) => {
    const [width, height] = [read(given.width), read(given.height)];
    const wall = { left: right, width: width || USUAL.width, height: height || USUAL.height, isMeasured: width > 0 && height > 0 };
    right += wall.width;
    return { ...wall, heightRight: read(given.heightRight) || wall.height, openings: openingsOf(given.openings, wall.width, wall.height, read) };
  });
  const at = fitting(walls.flatMap(outlineOf), HEIGHT, [6, 35]);
  const label = labeller(HEIGHT);
  const foot = (wall) => midpoint(at([wall.left, 0]), at([wall.left + wall.width, 0]));
  const head = (wall) => at([wall.left + wall.width / 2, Math.max(wall.height, wall.heightRight)]);
  const size = (wall) => `${showLength(wall.width, unit)} by ${showLength(wall.height, unit)}`;
  const heights = walls.filter((wall) => wall.isMeasured).flatMap((wall) => [wall.height, wall.heightRight]);
  const range = heights.length ? [Math.min(...heights), Math.max(...heights)].map((height) => showLength(height, unit)) : [];
  return canvas(
    { height: HEIGHT, description: walls.map((wall, index) => `Wall ${index + 1}: ${wall.isMeasured ? size(wall) : 'not measured yet'}`).join('. ') },
    walls.map((wall) => polygon(outlineOf(wall).map(at), wall.isMeasured ? 'surface' : 'surface unknown')),
    walls.map((wall) =>
      wall.openings.map(({ corners, isPlaced }) => polygon(corners.map(([x, y]) => at([wall.left + x, y])), isPlaced ? 'opening' : 'opening unknown')),
    ),
    walls.map((wall, index) => label(`Wall ${index + 1}`, head(wall), [0, -1], 'quiet')),
    walls.map((wall) => wall.isMeasured && label(showLength(wall.width, unit), foot(wall), [0, 1])),
    heights.length > 0 && label(`${[...new Set(range)].join(' to ')} high`, [WIDTH / 2, HEIGHT], [0, -1], 'quiet'),
  );
}

function outlineOf({ left, width, height, heightRight }) {
  return [[left, 0], [left + width, 0], [left + width, heightRight], [left, height]];
}

/** Openings of unknown place are spread evenly. All are kept within the wall, whose fields say if one does not fit. */
function openingsOf(openings, wallWidth, wallHeight, read) {
  const sized = openings.filter((opening) => read(opening.width) && read(opening.height));
  return sized.map((opening, index) => {
    const [width, height] = [read(opening.width), read(opening.height)];
    const left = read(opening.left) ?? (wallWidth * (index + 0.5)) / sized.length - width / 2;
    const bottom = read(opening.bottom) ?? (wallHeight - height) / 2;
    const corners = [[left, bottom], [left + width, bottom], [left + width, bottom + height], [left, bottom + height]];
    return {
      corners: corners.map(([x, y]) => [Math.min(Math.max(x, 0), wallWidth), Math.min(Math.max(y, 0), wallHeight)]),
      isPlaced: read(opening.left) !== undefined && read(opening.bottom) !== undefined,
    };
  });
}
