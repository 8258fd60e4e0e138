import { z } from 'zod';
import type { ShapeKind } from '../generated';
import { badInput, readInput, text } from '../../input';
import type { Figure } from './entities';

const MAX_COORDINATE = 1_000_000;
const MAX_FREEHAND_POINTS = 500;

const coordinate = z
  .number()
  .min(-MAX_COORDINATE)
  .max(MAX_COORDINATE)
  // Bounds the digits that are stored.
  .transform((value) => Math.round(value * 100) / 100);

const point = z
  .array(coordinate)
  .refine((pair) => pair.length === 2, 'must be a pair of numbers: x and y');

const color = z
  .string()
  .regex(/^#[0-9a-f]{6}$/i, 'must be a color such as #1e90ff')
  .toLowerCase();

const FIELDS = {
  points: z.array(point),
  text: text(1000).nullable().default(null),
  color,
  fill: color.nullable().default(null),
  strokeWidth: z.number().min(1).max(100),
  fontSize: z.number().min(1).max(400),
};

const KINDS: Readonly<
  Record<ShapeKind, { points: readonly [min: number, max: number]; hasInside?: true }>
> = {
  RECTANGLE: { points: [2, 2], hasInside: true },
  ELLIPSE: { points: [2, 2], hasInside: true },
  LINE: { points: [2, 2] },
  ARROW: { points: [2, 2] },
  FREEHAND: { points: [1, MAX_FREEHAND_POINTS] },
  TEXT: { points: [1, 1] },
};

/** Checks a whole figure against the rules of its kind. */
export function readFigure(input: {
  readonly kind: ShapeKind;
  readonly points: readonly unknown[] | null;
}): Figure {
  const { kind } = input;
  const [min, max] = KINDS[kind].points;
  // Counted first, so that a flood of points is not checked one by one.
  const count = input.points?.length ?? 0;
  if (count < min || count > max) {
    const expected = min === max ? min : `${min} to ${max}`;
    throw badInput('points', `must be a list of ${expected} for the kind ${kind}, not of ${count}`);
  }

  const figure = { kind, ...readInput(FIELDS, input) };
  if (kind === 'TEXT' && figure.text === null) {
    throw badInput('text', 'must be given for the kind TEXT');
  }
  if (figure.fill !== null && !KINDS[kind].hasInside) {
    throw badInput('fill', `must not be given for the kind ${kind}, which has no inside`);
  }
  return figure;
}
