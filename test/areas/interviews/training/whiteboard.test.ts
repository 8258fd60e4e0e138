import fc from 'fast-check';
import { SaxesParser } from 'saxes';
import { toSvg } from '../../../../src/areas/interviews/training/svg';
import { outcome } from '../../../support/rooms';
import { useServer } from '../../../support/server';
import { NOT_A_MEMBER, useInterviews } from '../sessions/support';
import { draw } from '../whiteboard/support';

const server = useServer();
const newInterview = useInterviews(server);
const EXPORT = 'whiteboardExport { svg }';
const MARKUP = '</text><script>alert("1 & 2")</script><![CDATA[';

/** Its elements in order, each with its attributes and its text. It throws unless the XML is well formed. */
function parse(svg: string) {
  const elements = [];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => elements.push({ name, ...attributes }));
  parser.on('text', (text) => elements.at(-1).name === 'tspan' && (elements.at(-1).text ??= text));
  parser.write(svg).close();
  return elements;
}

test('each kind of shape is drawn, from the bottom up, and text stays text', async () => {
  const interview = await (await newInterview()).enter('WARMUP');
  const { roomId, candidate, observer } = interview;
  const points = [
    [100, 50],
    [-100, -50],
  ];
  await draw(candidate, roomId, { points, fill: '#00ff00', text: 'two\nlines' });
  for (const kind of ['ELLIPSE', 'LINE', 'ARROW']) await draw(candidate, roomId, { kind, points });
  await draw(candidate, roomId, { kind: 'FREEHAND', points: [[1, 2]] });
  await draw(candidate, roomId, { kind: 'TEXT', points: [[0, 0]], text: MARKUP });
  await candidate.did('removeShape', { roomId, shapeId: (await draw(candidate, roomId)).id });

  const { svg } = (await interview.session(EXPORT, observer)).whiteboardExport;

  const line = { name: 'polyline', points: '100,50 -100,-50' };
  expect(parse(svg)).toMatchObject([
    {
      name: 'svg',
      xmlns: 'http://www.w3.org/2000/svg',
      viewBox: expect.stringMatching(/^-12\d -7\d /),
    },
    { name: 'rect', fill: '#ffffff' },
    { name: 'rect', x: '-100', y: '-50', width: '200', height: '100', fill: '#00ff00' },
    { name: 'text' },
    { name: 'tspan', text: 'two' },
    { name: 'tspan', text: 'lines' },
    { name: 'ellipse', cx: '0', cy: '0', rx: '100', ry: '50', fill: 'none' },
    line,
    line,
    { name: 'polyline', points: expect.stringContaining(' -100,-50 ') },
    { name: 'polyline', points: '1,2 1,2' },
    { name: 'text' },
    { name: 'tspan', text: MARKUP },
  ]);
});

test('no text breaks the document, or adds an element', () => {
  const unit = fc.oneof(
    fc.constantFrom(...'<>&"\x01\x0b\uffff]', '&#0;'),
    fc.string({ unit: 'binary' }),
  );
  const figure = {
    kind: 'TEXT',
    points: [[0, 0]],
    color: '#000000',
    fill: null,
    strokeWidth: 1,
    fontSize: 9,
  };
  const property = fc.property(fc.string({ unit, minLength: 1 }), (text) => {
    const names = parse(toSvg([{ ...figure, text }])).map(({ name }) => name);
    expect(new Set(names)).toEqual(new Set(['svg', 'rect', 'text', 'tspan']));
  });
  fc.assert(property, { seed: 5, numRuns: 300 });
  expect(parse(toSvg([]))).toMatchObject([{ name: 'svg', width: '40' }, { name: 'rect' }]);
});

test('who has left sees no live drawing, but the final one, also once the room is gone', async () => {
  const interview = await (await newInterview()).enter('WARMUP');
  const { roomId, candidate, observer, stranger } = interview;
  await observer.did('leaveRoom', { roomId });
  await draw(candidate, roomId, { text: 'kept' });
  const live = await interview.session(EXPORT);
  expect(await outcome(interview.askSession(observer, EXPORT))).toBe(NOT_A_MEMBER);

  await interview.do('deleteRoom');

  expect(await interview.session(EXPORT, observer)).toEqual(live);
  expect(live.whiteboardExport.svg).toContain('>kept<');
  expect(await outcome(interview.askSession(stranger, EXPORT))).toBe(NOT_A_MEMBER);
});
