import { isUnavailable } from '../../database/failures';
import { measureQueue } from '../../database/queue/depth';
import { packagePath } from '../../files/package-root';
import type { Runtime } from '../../server/application';
import { serveConsole } from '../../server/console';
import { contextFor } from '../accounts';
import { featuresOf } from '../area';
import type { Context } from './context';
import type { Core } from './core';

/** The built-in application on its open database, as the server uses it. */
export function runtimeOf({ services, areas, link, cleanup }: Core): Runtime<Context> {
  const { auditLog, database, notifications, signingKeys, logError } = services;
  const features = featuresOf(areas);
  const tasks = features.flatMap(({ tasks = [] }) => tasks.map(({ name }) => name));
  return {
    contextFor: (caller, trail) => contextFor(services, caller, trail),
    record: (event) => auditLog.add(event),
    publicKeys: () => signingKeys.publicKeys,
    isReady: () =>
      database.query('SELECT 1').then(
        () => notifications.isConnected,
        () => false,
      ),
    isUnavailable,
    measureQueue: () =>
      measureQueue(database.manager, tasks).catch((error: unknown) => {
        logError(error);
        return [];
      }),
    mcp: features.find(({ mcp }) => mcp)?.mcp?.(services),
    async serveRoutes(app) {
      for (const { routes } of features) {
        if (!routes) continue;
        await app.register((scope, _, done) => {
          routes(scope, services);
          done();
        });
      }
    },
    serveConsole: (app) => serveConsole(app, packagePath('dist', 'console')),
    close(drained) {
      cleanup.add(() => link.hurry(drained));
      return cleanup.run();
    },
  };
}
