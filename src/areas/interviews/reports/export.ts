import type { EntityManager } from 'typeorm';
import { UsherError } from '../../../errors/usher-error';
import type { QueryExportReportArgs, ReportFile } from '../generated';
import { loadSeatHolder } from '../sessions';
import { toCsv } from './csv';
import { toDocument } from './document';
import { loadReport } from './loaders';

export async function exportReport(
  db: EntityManager,
  { sessionId, format }: QueryExportReportArgs,
): Promise<ReportFile> {
  const report = await loadReport(db, sessionId);
  if (!report) {
    const message = 'There is no such session, or it has not ended yet.';
    throw new UsherError('NOT_FOUND', 'REPORT_NOT_FOUND', message);
  }
  const [candidate, interviewer] = await Promise.all([
    loadSeatHolder(db, report.sessionId, 'CANDIDATE'),
    loadSeatHolder(db, report.sessionId, 'INTERVIEWER'),
  ]);
  const document = toDocument(report, candidate, interviewer);
  const filename = `report-${report.sessionId}.${format.toLowerCase()}`;
  return format === 'CSV'
    ? { filename, contentType: 'text/csv; charset=utf-8', content: toCsv(document) }
    : { filename, contentType: 'application/json', content: JSON.stringify(document, null, 2) };
}
