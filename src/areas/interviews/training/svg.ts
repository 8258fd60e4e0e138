import type { Figure } from '../whiteboard';

const MARGIN = 20;
const LINE_HEIGHT = 1.2;
/** Of the font's size. The fonts are the viewer's, so the frame leaves room for wide letters. */
const LETTER_WIDTH = 1;
const EMPTY: Box = { left: 0, top: 0, right: 0, bottom: 0 };

/** What XML 1.0 cannot hold, even as a reference. */
const NOT_XML = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
const ESCAPES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
};

interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

type Attributes = Readonly<Record<string, string | number>>;

/** Figures from the bottom to the top, on white, in a frame that holds them all. */
export function toSvg(figures: readonly Figure[]): string {
  const { left, top, right, bottom } =
    figures.length > 0 ? around(figures.flatMap(extentsOf)) : EMPTY;
  const [x, y] = [Math.floor(left - MARGIN), Math.floor(top - MARGIN)];
  const [width, height] = [Math.ceil(right + MARGIN - x), Math.ceil(bottom + MARGIN - y)];
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    viewBox: `${x} ${y} ${width} ${height}`,
    width,
    height,
    'font-family': 'sans-serif',
    'stroke-linecap': 'round',
    'stroke-linejoin': 'round',
  };
  const ground = element('rect', { x, y, width, height, fill: '#ffffff' });
  const parts = figures.flatMap((figure) => [...outlineOf(figure), ...textOf(figure)]);
  return element('svg', root, ['', ground, ...parts, ''].join('\n'));
}

function outlineOf(figure: Figure): string[] {
  const { kind, points, color, fill, strokeWidth } = figure;
  const pen = { stroke: color, 'stroke-width': strokeWidth, fill: fill ?? 'none' };
  const { left, top, right, bottom } = boxOf(figure);
  const [width, height] = [right - left, bottom - top];
  const through = (corners: readonly number[][]): string =>
    element('polyline', {
      points: corners.map((pair) => pair.map(round).join()).join(' '),
      ...pen,
    });

  switch (kind) {
    case 'RECTANGLE':
      return [element('rect', { x: left, y: top, width, height, ...pen })];
    case 'ELLIPSE': {
      const [rx, ry] = [width / 2, height / 2];
      return [element('ellipse', { cx: left + rx, cy: top + ry, rx, ry, ...pen })];
    }
    case 'ARROW':
      return [through(points), through(arrowHead(figure))];
    case 'LINE':
    case 'FREEHAND':
      // A lone point is drawn as a dot only if it is given twice.
      return [through(points.length === 1 ? [...points, ...points] : points)];
    case 'TEXT':
      return [];
  }
}

function arrowHead({ points, strokeWidth }: Figure): number[][] {
  const [[fromX = 0, fromY = 0] = [], [x = 0, y = 0] = []] = points;
  const direction = Math.atan2(y - fromY, x - fromX);
  const length = 8 + 3 * strokeWidth;
  const barb = (angle: number): number[] => [
    x - length * Math.cos(angle),
    y - length * Math.sin(angle),
  ];
  return [barb(direction - Math.PI / 6), [x, y], barb(direction + Math.PI / 6)];
}

function textOf(figure: Figure): string[] {
  const { kind, color, fontSize } = figure;
  const lines = linesOf(figure);
  if (lines.length === 0) return [];
  const { left, top, right } = textBoxOf(figure);
  const x = kind === 'TEXT' ? left : (left + right) / 2;
  const spans = lines.map((line, index) =>
    element('tspan', { x, y: top + fontSize * (1 + index * LINE_HEIGHT) }, escape(line)),
  );
  const anchor = kind === 'TEXT' ? 'start' : 'middle';
  const style = {
    fill: color,
    'font-size': fontSize,
    'text-anchor': anchor,
    'xml:space': 'preserve',
  };
  return [element('text', style, spans.join(''))];
}

const linesOf = ({ text }: Figure): string[] => text?.split(/\r\n?|\n/) ?? [];

/** A TEXT hangs from its point. A label stands in the middle of its figure. */
function textBoxOf(figure: Figure): Box {
  const lines = linesOf(figure);
  const width = Math.max(0, ...lines.map(({ length }) => length)) * figure.fontSize * LETTER_WIDTH;
  const height = lines.length * figure.fontSize * LINE_HEIGHT;
  const box = boxOf(figure);
  const [left, top] =
    figure.kind === 'TEXT'
      ? [box.left, box.top]
      : [(box.left + box.right - width) / 2, (box.top + box.bottom - height) / 2];
  return { left, top, right: left + width, bottom: top + height };
}

function extentsOf(figure: Figure): Box[] {
  const points = figure.kind === 'ARROW' ? [...figure.points, ...arrowHead(figure)] : figure.points;
  return [boxOf({ points }, figure.strokeWidth / 2), textBoxOf(figure)];
}

function boxOf({ points }: Pick<Figure, 'points'>, reach = 0): Box {
  return around(
    points.map(([x = 0, y = 0]) => ({
      left: x - reach,
      top: y - reach,
      right: x + reach,
      bottom: y + reach,
    })),
  );
}

function around(boxes: readonly Box[]): Box {
  return {
    left: Math.min(...boxes.map(({ left }) => left)),
    top: Math.min(...boxes.map(({ top }) => top)),
    right: Math.max(...boxes.map(({ right }) => right)),
    bottom: Math.max(...boxes.map(({ bottom }) => bottom)),
  };
}

function element(name: string, attributes: Attributes, markup = ''): string {
  const written = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${typeof value === 'number' ? round(value) : escape(value)}"`,
  );
  return `<${name}${written.join('')}${markup ? `>${markup}</${name}>` : '/>'}`;
}

const round = (value: number): number => Math.round(value * 100) / 100;

function escape(text: string): string {
  return text.replace(NOT_XML, '\ufffd').replace(/[&<>"]/g, (mark) => ESCAPES[mark] ?? mark);
}
