import type { StatisticsInterval, StatisticsPeriod } from '../generated';
import type { Report } from '../reports';
import type { Session } from '../sessions';
import type { History } from './history';

export function statisticsOf(history: History, interval: StatisticsInterval): StatisticsPeriod[] {
  const reports = new Map(history.reports.map((report) => [report.sessionId, report]));
  const periods = new Map<number, Session[]>();
  for (const session of history.sessions.toReversed()) {
    const start = startOf(session.startedAt, interval);
    periods.set(start, [...(periods.get(start) ?? []), session]);
  }
  return [...periods].map(([start, sessions]) => ({
    start: new Date(start),
    sessionCount: sessions.length,
    ...summarize(sessions.flatMap(({ id }) => reports.get(id) ?? [])),
  }));
}

function startOf(time: Date, interval: StatisticsInterval): number {
  const daysSinceMonday = (time.getUTCDay() + 6) % 7;
  const day = { DAY: time.getUTCDate(), WEEK: time.getUTCDate() - daysSinceMonday, MONTH: 1 };
  return Date.UTC(time.getUTCFullYear(), time.getUTCMonth(), day[interval]);
}

function summarize(reports: readonly Report[]): Omit<StatisticsPeriod, 'start' | 'sessionCount'> {
  const scores = reports.flatMap(({ scores: { overall } }) => overall ?? []);
  const attempts = reports.flatMap(({ problems }) => problems);
  return {
    reportCount: reports.length,
    averageScore: scores.length > 0 ? sum(scores) / scores.length : null,
    solvedCount: attempts.filter(({ secondsToSolve }) => secondsToSolve !== null).length,
    codingSeconds: sum(reports.map(({ session }) => session.codingSeconds ?? 0)),
  };
}

const sum = (values: readonly number[]): number => values.reduce((total, one) => total + one, 0);
