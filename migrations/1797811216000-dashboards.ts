import type { MigrationInterface, QueryRunner } from 'typeorm';
import { share, wall } from './wall';

const SHARED = 'is_public AND allow_global';

export class Dashboards1797811216000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE dashboards (
        id uuid PRIMARY KEY,
        tenant_id uuid NOT NULL REFERENCES tenants ON DELETE CASCADE,
        name text NOT NULL,
        description text,
        is_public boolean NOT NULL,
        allow_global boolean NOT NULL,
        created_at timestamptz(3) NOT NULL,
        updated_at timestamptz(3) NOT NULL,
        UNIQUE (tenant_id, id)
      );
      CREATE INDEX dashboards_by_age ON dashboards (tenant_id, created_at, id);
      CREATE INDEX shared_dashboards_by_age ON dashboards (created_at, id) WHERE ${SHARED};
      ${wall('dashboards')}
      ${share('dashboards', SHARED)}

      CREATE TABLE widgets (
        id uuid NOT NULL,
        tenant_id uuid NOT NULL,
        dashboard_id uuid NOT NULL,
        position integer NOT NULL,
        title text NOT NULL,
        chart text CHECK (chart IN ('NUMBER', 'BAR', 'LINE', 'PIE', 'TABLE')),
        entity_type_id uuid NOT NULL,
        aggregate text NOT NULL CHECK (aggregate IN ('COUNT', 'SUM', 'AVERAGE')),
        field_key text CHECK ((field_key IS NULL) = (aggregate = 'COUNT')),
        group_key text,
        date_interval text CHECK (date_interval IN ('DAY', 'MONTH', 'YEAR')),
        filter jsonb,
        PRIMARY KEY (tenant_id, id),
        FOREIGN KEY (tenant_id, dashboard_id) REFERENCES dashboards (tenant_id, id) ON DELETE CASCADE,
        FOREIGN KEY (tenant_id, entity_type_id) REFERENCES entity_types ON DELETE CASCADE
      );
      CREATE INDEX widgets_by_dashboard ON widgets (tenant_id, dashboard_id, position);
      CREATE INDEX widgets_by_entity_type ON widgets (tenant_id, entity_type_id);
      ${wall('widgets')}
      ${share('widgets', `EXISTS (SELECT FROM dashboards WHERE id = dashboard_id AND ${SHARED})`)}
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE widgets, dashboards');
  }
}
