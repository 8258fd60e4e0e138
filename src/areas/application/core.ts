import { migrations } from '../../../migrations';
import { listDemoAccounts, SigningKeys } from '../accounts';
import { featuresOf, type Area } from '../area';
import type { Context, Services } from './context';
import { AuditLog } from '../../audit/audit-log';
import { connect, migrate, requireMigrated } from '../../database/connection';
import { requireCluster, startEmbeddedPostgres } from '../../database/embedded';
import { Link } from '../../database/link';
import { Notifications } from '../../database/notifications';
import { migrateQueue } from '../../database/queue/connection';
import { RateLimits } from '../../database/rate-limits';
import { compilePolicy } from '../../policy/compile';
import { Cleanup } from '../../server/cleanup';
import { assembleGateway, type Gateway } from '../../server/gateway';
import { openIssuers } from '../../server/issuers';
import type { Logger } from '../../server/logger';
import { builtInApplication } from './application';
import { AREAS, chooseAreas } from './areas';
import type { BuiltInSettings } from './settings';

/** Usher without its transports: all that the server and the commands work with. */
export interface Core extends Gateway<Context> {
  readonly services: Services;
  readonly areas: readonly Area<Context>[];
  readonly link: Link;
  /** The migrations that this start applied. */
  readonly migrated: readonly string[];
  readonly cleanup: Cleanup;
}

export interface CoreOptions {
  /** Refuses to make a new database, on which a command would seem to work and change nothing. */
  readonly mustExist?: boolean;
}

/** Checks the schema, and only then opens and migrates the database. */
export function openCore(
  settings: BuiltInSettings,
  logger: Logger,
  { mustExist }: CoreOptions = {},
): Promise<Core> {
  const cleanup = new Cleanup((err) => logger.error({ err }, 'A step of the shutdown failed'));
  const onError = (err: unknown): void => logger.error({ err }, 'A background task failed');

  return cleanup.guard(async () => {
    const gateway = assembleGateway(builtInApplication(settings.config), settings, logger);
    const areas = chooseAreas(settings.config.areas);

    if (mustExist && settings.databaseUrl === undefined) requireCluster(settings.dataDir);
    const url = settings.databaseUrl ?? (await startEmbedded(settings.dataDir, cleanup));
    const link = new Link(url);
    cleanup.add(() => link.cut());
    const entities = featuresOf(AREAS).flatMap((feature) => feature.entities ?? []);
    const { poolSize } = settings;
    const database = await connect({ link, poolSize, entities, migrations, onError });
    cleanup.add(() => link.hurry(database.destroy()));
    if (mustExist) await requireMigrated(database);
    const migrated = await migrate(database);
    await migrateQueue(link, onError);
    for (const { start } of areas) {
      for (const warning of (await start?.(database.manager, settings)) ?? []) logger.warn(warning);
    }

    const notifications = await Notifications.open(link, onError);
    cleanup.add(() => link.hurry(notifications.close()));
    const rateLimits = new RateLimits(link, settings.hasRateLimits, onError);
    cleanup.add(() => link.hurry(rateLimits.close()));
    const auditLog = new AuditLog(database.manager, onError);
    cleanup.add(() => link.hurry(auditLog.close()));
    const signingKeys = await SigningKeys.open({
      db: database.manager,
      notifications,
      tokenSeconds: settings.accessTokenSeconds,
      onError,
    });
    cleanup.add(() => link.hurry(signingKeys.close()));

    const services: Services = {
      settings,
      policy: compilePolicy(gateway.blueprint.policy),
      // Each context is made from these services, whichever area's type it is handed on under.
      authorizer: gateway.authorizer as unknown as Services['authorizer'],
      database,
      notifications,
      rateLimits,
      auditLog,
      reactions: featuresOf(areas).flatMap((feature) => feature.reactions ?? []),
      machines: featuresOf(areas).flatMap((feature) => feature.machine ?? []),
      demoAccounts: settings.isDemo ? listDemoAccounts(areas) : [],
      logError: onError,
      signingKeys,
      issuers: openIssuers(settings.config, logger),
    };
    return { ...gateway, services, areas, link, migrated, cleanup };
  });
}

async function startEmbedded(dataDir: string, cleanup: Cleanup): Promise<string> {
  const postgres = await startEmbeddedPostgres(dataDir);
  cleanup.add(() => postgres.stop());
  return postgres.url;
}
