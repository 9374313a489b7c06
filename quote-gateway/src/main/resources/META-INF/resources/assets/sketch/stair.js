import { showLength } from '../length/shown.js';
import { readLength } from '../length/typed.js';
import { NANOMETRES } from '../length/units.js';
import { canvas, fitting, labeller, polygon } from './canvas.js';

const HEIGHT = 110;
const MOST_DRAWN = 40;
const USUAL = { steps: 4, tread: 25 * NANOMETRES.cm, riser: 19 * NANOMETRES.cm };

/** A flight of stairs from the side. */
export function drawStair(stair, unit) {
  const [tread, riser] = [stair.tread, stair.riser].map((length) => readLength(length, unit).nanometres);
  const steps = (Number(stair.steps) || 0) + stair.winders.length;
  const isGuide = !(steps && tread && riser);
  const [run, rise, drawn] = [tread || USUAL.tread, riser || USUAL.riser, Math.min(steps || USUAL.steps, MOST_DRAWN)];
  const noses = Array.from({ length: drawn }, (_, step) => [[step * run, (step + 1) * rise], [(step + 1) * run, (step + 1) * rise]]);
  const profile = [[0, 0], ...noses.flat(), [drawn * run, 0]];
  const at = fitting(profile, HEIGHT, [90, 8]);
  const label = labeller(HEIGHT);
  const words = (name, length) => (length ? `${name} ${showLength(length, unit)}` : name);
  return canvas(
    { height: HEIGHT, isGuide, description: `The stairs from the side: ${steps} steps` },
    polygon(profile.map(at), 'surface'),
    label(words('riser', riser), at([0, rise / 2]), [-1, -0.2]),
    label(words('tread', tread), at([drawn * run, drawn * rise]), [1, 0.2]),
    steps > 0 && label(steps === 1 ? '1 step' : `${steps} steps`, at([drawn * run, 0]), [1, -0.7], 'quiet'),
  );
}
