import { COLORS } from '../../../nodes/edits/colors';
import { channelsOf } from './shared/palette';

/** Each name holds up to its hue, in degrees. */
const HUES = [
  [15, 'red'],
  [45, 'orange'],
  [70, 'yellow'],
  [165, 'green'],
  [195, 'turquoise'],
  [255, 'blue'],
  [295, 'violet'],
  [345, 'pink'],
  [360, 'red'],
] as const;
/** With less than this between its channels, a colour has no hue to speak of. */
const LEAST_CHROMA = 0.15;

/** The palette's name for a colour, or else an everyday one. */
export function colorName(color: string): string {
  const known = COLORS.find(({ hex }) => hex === color);
  if (known) return known.name.toLowerCase();
  const [red, green, blue] = channelsOf(color);
  const [least, most] = [Math.min(red, green, blue), Math.max(red, green, blue)];
  if (most - least < LEAST_CHROMA) return most < 0.2 ? 'black' : least > 0.85 ? 'white' : 'grey';
  const hue = (360 + (180 / Math.PI) * Math.atan2(Math.sqrt(3) * (green - blue), 2 * red - green - blue)) % 360;
  const [, name] = HUES.find(([end]) => hue < end)!;
  return most < 0.5 ? `dark ${name}` : least > 0.6 ? `pale ${name}` : name;
}
