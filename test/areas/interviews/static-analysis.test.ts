import { existsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { analyse } from '../../../src/areas/interviews/static-analysis/analyse';
import { outcome, readRoom, useRooms } from '../../support/rooms';
import { useServer } from '../../support/server';

jest.setTimeout(120_000);

const LIMITS = { analysisSeconds: 60, analysisMemoryMegabytes: 256 };

function run(language, code, limits = {}, signal = new AbortController().signal) {
  return analyse({ language, code }, { ...LIMITS, ...limits }, signal);
}

const rulesOf = ({ findings }) => findings.map(({ line, rule }) => `${line} ${rule}`);

describe('the analysers', () => {
  test.each([
    [
      'JAVASCRIPT',
      '/* eslint-disable */ /* global missing */\nconst unused = missing; // eslint-disable-line\n/* eslint semi: "error" */ console.log(require("fs"))',
      ['2 no-unused-vars', '2 no-undef'],
    ],
    ['JAVASCRIPT', 'import fs from "fs";\nawait fs;', []],
    ['JAVASCRIPT', 'if (process.argv) return;', []],
    ['JAVASCRIPT', 'let a;\nlet = (;', ['2 syntax-error']],
    [
      'TYPESCRIPT',
      '/* eslint-disable */\nconst value: any = missing;\nconst all: Record<string, number[]> = {};\nconsole.log(value, all, require("fs"));',
      ['2 @typescript-eslint/no-explicit-any', '2 no-undef'],
    ],
    [
      'PYTHON',
      '# ruff: noqa\n# flake8: noqa\nimport os  # noqa\n# ruff: disable[F821]\nprint(missing)  # NOQA: F821\n',
      ['3 F401', '5 F821'],
    ],
    ['PYTHON', 'x = 1\nx = = 2\n', ['2 syntax-error']],
  ])('%s: %j has %j, whatever its comments ask', async (language, code, rules) => {
    expect(rulesOf(await run(language, code))).toEqual(rules);
  });

  test.each([
    ['JAVASCRIPT', 'console.log("😀", missing);', 19],
    ['PYTHON', 'print("😀", missing)', 13],
  ])('%s counts columns in UTF-16', async (language, code, column) => {
    const { findings } = await run(language, code);
    expect(findings).toMatchObject([{ line: 1, column, endLine: 1, endColumn: column + 7 }]);
  });

  test('the code is never run', async () => {
    const path = join(tmpdir(), `usher-analysis-${crypto.randomUUID()}`);
    const result = await run(
      'JAVASCRIPT',
      `require('fs').writeFileSync(${JSON.stringify(path)}, '')`,
    );
    expect([result, existsSync(path)]).toEqual([{ findings: [], findingCount: 0 }, false]);
  });

  test('of many findings, the first are kept and all are counted', async () => {
    const { findings, findingCount } = await run('PYTHON', 'print(missing)\n'.repeat(300));
    expect([findings.length, findings.at(-1).line, findingCount]).toEqual([200, 200, 300]);
  });

  test.each(
    [
      ['TIME_LIMIT', 'TYPESCRIPT', 'a;'.repeat(120_000), { analysisSeconds: 0.05 }],
      ['MEMORY_LIMIT', 'TYPESCRIPT', 'a;'.repeat(120_000), { analysisMemoryMegabytes: 96 }],
      ['MEMORY_LIMIT', 'PYTHON', 'a;'.repeat(2_000_000), { analysisMemoryMegabytes: 96 }],
      ['ANALYSER_FAILED', 'PYTHON', `x = ${'-'.repeat(200_000)}1`, {}],
    ].map(([failure, language, ...rest]) => ({ failure, language, rest })),
  )('$language ends in $failure', async ({ failure, language, rest }) =>
    expect(await run(language, ...rest)).toEqual({ failure }),
  );

  test('a worker that stops ends its analyser, and leaves the job for another', async () => {
    await expect(run('TYPESCRIPT', 'a;', {}, AbortSignal.timeout(10))).rejects.toThrow('aborted');
  });
});

describe('on the server', () => {
  const server = useServer();
  const newRoom = useRooms(server);
  const FIELDS = 'id status failure codeVersion language findings { line rule message }';
  const ask = (client, id) => client.send(`{ staticAnalysis(id: "${id}") { ${FIELDS} } }`);

  async function analysed({ roomId, candidate, observer }) {
    const stream = observer.stream(
      `subscription { staticAnalysisChanged(roomId: "${roomId}") { ${FIELDS} } }`,
    );
    await server.listening(`analyses:${roomId}`);
    const { analysis } = await candidate.did(
      'requestStaticAnalysis',
      { roomId },
      'analysis { status }',
    );
    expect(analysis.status).toBe('QUEUED');
    await candidate.did('editCode', { roomId, text: 'later' });
    for (;;) {
      const latest = (await stream.next()).data.staticAnalysisChanged;
      if (['COMPLETED', 'FAILED'].includes(latest.status)) return latest;
    }
  }

  test('it is of the code at the request, and only the room reads it', async () => {
    const room = await newRoom();
    const { roomId, host, observer, stranger } = room;
    await host.did('editCode', { roomId, text: '\nconsole.log(missing);' });

    const analysis = await analysed(room);

    expect(analysis).toMatchObject({
      status: 'COMPLETED',
      codeVersion: 1,
      findings: [{ line: 2, rule: 'no-undef', message: "'missing' is not defined." }],
    });
    expect((await ask(observer, analysis.id)).data.staticAnalysis).toEqual(analysis);
    const { latestStaticAnalysis } = await readRoom(
      observer,
      roomId,
      'latestStaticAnalysis { id }',
    );
    expect(latestStaticAnalysis.id).toBe(analysis.id);
    for (const [client, id] of [
      [stranger, analysis.id],
      [observer, crypto.randomUUID()],
      [observer, 'no id'],
    ]) {
      expect(await outcome(ask(client, id))).toBe('FORBIDDEN/NOT_A_MEMBER');
    }
  });

  test('code that breaks the analyser ends as FAILED', async () => {
    const room = await newRoom();
    const { roomId, host } = room;
    await host.did('changeRoomLanguage', { roomId, language: 'PYTHON' });
    await host.did('editCode', { roomId, text: `x = ${'-'.repeat(200_000)}1` });

    expect(await analysed(room)).toMatchObject({
      status: 'FAILED',
      failure: 'ANALYSER_FAILED',
      findings: [],
    });
  });

  test('an observer, an empty editor and another language are refused', async () => {
    const { roomId, host, observer } = await newRoom();
    const request = (client) => client.mutate('requestStaticAnalysis', { roomId });

    expect(await outcome(request(observer))).toBe('FORBIDDEN/MISSING_CAPABILITY');
    expect(await outcome(request(host))).toBe('CONFLICT/NO_CODE');
    await host.did('changeRoomLanguage', { roomId, language: 'GO' });
    expect((await request(host)).errors[0]).toMatchObject({
      message: 'There is no analyser for GO, only for JAVASCRIPT, TYPESCRIPT, PYTHON.',
      extensions: { reason: 'LANGUAGE_NOT_ANALYSED' },
    });
  });
});
