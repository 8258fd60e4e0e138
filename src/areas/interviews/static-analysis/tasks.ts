import { IsNull } from 'typeorm';
import { announce } from '../../../database/notifications';
import type { Task } from '../../../database/queue/task';
import type { Services } from '../context';
import { actInRoom } from '../room-jobs';
import { analyse, type Outcome } from './analyse';
import { Analyses, type Analysis } from './entities';
import { topicOfAnalyses } from './feeds';
import { loadAnalysis, revisions } from './loaders';

export const analyseCode: Task<Services, { readonly analysisId: string }> = {
  name: 'analyse-code',
  lane: 'compute',
  attempts: 3,
  async run(services, { analysisId }, { signal }) {
    const analysis = await loadAnalysis(services.database.manager, analysisId);
    if (analysis?.code == null) return;
    await record(services, analysis, 'startStaticAnalysis', { status: 'RUNNING' });
    const { code, language } = analysis;
    await finish(services, analysis, await analyse({ code, language }, services.settings, signal));
  },
  async giveUp(services, { analysisId }) {
    const analysis = await loadAnalysis(services.database.manager, analysisId);
    if (analysis) await finish(services, analysis, { failure: 'WORKER_FAILED' });
  },
};

function finish(services: Services, analysis: Analysis, outcome: Outcome): Promise<void> {
  const status = 'failure' in outcome ? 'FAILED' : 'COMPLETED';
  const changes = { ...outcome, status, code: null, finishedAt: new Date() } as const;
  return record(services, analysis, 'finishStaticAnalysis', changes);
}

/** A finished analysis stays as it is, also if its job runs twice. */
function record(
  services: Services,
  { id, roomId }: Analysis,
  operation: string,
  changes: Partial<Analysis>,
): Promise<void> {
  return actInRoom(services, { roomId, operation, details: { analysisId: id } }, async ({ db }) => {
    const revision = (await revisions.last(db, roomId)) + 1;
    await db.update(Analyses, { id, finishedAt: IsNull() }, { ...changes, revision });
    await announce(db, topicOfAnalyses(roomId));
  });
}
