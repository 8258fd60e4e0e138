import type { MigrationInterface, QueryRunner } from 'typeorm';
import { wall } from './wall';

export class Records1797811215000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE entity_types (
        id uuid NOT NULL,
        tenant_id uuid NOT NULL REFERENCES tenants ON DELETE CASCADE,
        name text NOT NULL,
        description text,
        fields jsonb NOT NULL,
        removed_fields jsonb NOT NULL,
        created_at timestamptz(3) NOT NULL,
        updated_at timestamptz(3) NOT NULL,
        PRIMARY KEY (tenant_id, id)
      );
      CREATE UNIQUE INDEX entity_types_by_name ON entity_types (tenant_id, lower(name));
      CREATE INDEX entity_types_by_age ON entity_types (tenant_id, created_at, id);
      ${wall('entity_types')}

      CREATE TABLE records (
        id uuid NOT NULL,
        tenant_id uuid NOT NULL,
        entity_type_id uuid NOT NULL,
        field_values jsonb NOT NULL CHECK (jsonb_typeof(field_values) = 'object'),
        created_at timestamptz(3) NOT NULL,
        updated_at timestamptz(3) NOT NULL,
        PRIMARY KEY (tenant_id, id),
        FOREIGN KEY (tenant_id, entity_type_id) REFERENCES entity_types ON DELETE CASCADE
      );
      CREATE INDEX records_by_age ON records (tenant_id, entity_type_id, created_at, id);
      CREATE INDEX records_by_change ON records (tenant_id, entity_type_id, updated_at, id);
      ${wall('records')}
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE records, entity_types');
  }
}
