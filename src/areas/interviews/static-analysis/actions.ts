import { randomUUID } from 'node:crypto';
import { IsNull } from 'typeorm';
import { announce } from '../../../database/notifications';
import { enqueue } from '../../../database/queue/task';
import type { RateLimit } from '../../../database/rate-limits';
import { UsherError } from '../../../errors/usher-error';
import { callerId } from '../../context';
import { lockRoom } from '../../rooms';
import type { Context } from '../context';
import { loadExercise } from '../exercises';
import type { Language } from '../generated';
import { requireCode } from '../room-code';
import { LANGUAGES, type AnalysedLanguage } from './analyser/protocol';
import { Analyses, type Analysis } from './entities';
import { topicOfAnalyses } from './feeds';
import { analyses, revisions } from './loaders';
import { analyseCode } from './tasks';

const MAX_OPEN_PER_ACCOUNT = 10;

export const ANALYSES_PER_ACCOUNT: RateLimit = {
  name: 'analyses',
  counts: 'analyses',
  attempts: 30,
  seconds: 60,
};

export async function requestAnalysis(context: Context, id: string): Promise<Analysis> {
  const { db } = context;
  const { id: roomId } = await lockRoom(context, id);
  const language = toAnalysed((await loadExercise(db, roomId)).language);
  const code = await requireCode(db, roomId);
  await takeTurn(context);

  const analysis: Analysis = {
    id: randomUUID(),
    roomId,
    position: (await analyses.last(db, roomId)) + 1,
    revision: (await revisions.last(db, roomId)) + 1,
    authorId: callerId(context),
    language,
    code: code.text,
    codeVersion: code.version,
    status: 'QUEUED',
    failure: null,
    findings: [],
    findingCount: 0,
    createdAt: new Date(),
    finishedAt: null,
  };
  await db.insert(Analyses, analysis);
  // One at a time for each account, so that nobody holds all of a lane's workers.
  const series = `${analyseCode.name}:${analysis.authorId}`;
  await enqueue(db, analyseCode, { analysisId: analysis.id }, { series });
  await announce(db, topicOfAnalyses(roomId));
  return analysis;
}

function toAnalysed(language: Language): AnalysedLanguage {
  const analysed = LANGUAGES.find((known) => known === language);
  if (analysed) return analysed;
  const message = `There is no analyser for ${language}, only for ${LANGUAGES.join(', ')}.`;
  throw new UsherError('BAD_USER_INPUT', 'LANGUAGE_NOT_ANALYSED', message, { language });
}

async function takeTurn(context: Context): Promise<void> {
  const authorId = callerId(context);
  const open = await context.db.countBy(Analyses, { authorId, finishedAt: IsNull() });
  if (open >= MAX_OPEN_PER_ACCOUNT) {
    const message = `You have ${open} unfinished analyses. Wait for one to end.`;
    throw new UsherError('RATE_LIMITED', 'TOO_MANY_ANALYSES', message);
  }
  await context.services.rateLimits.spend([ANALYSES_PER_ACCOUNT, authorId]);
}
