import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Workspaces1797811218000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE workspaces (
        id uuid PRIMARY KEY,
        name text NOT NULL,
        validation_rules jsonb NOT NULL,
        created_at timestamptz(3) NOT NULL,
        updated_at timestamptz(3) NOT NULL
      );

      CREATE TABLE workspace_members (
        id uuid PRIMARY KEY,
        workspace_id uuid NOT NULL REFERENCES workspaces ON DELETE CASCADE,
        user_id uuid NOT NULL REFERENCES users,
        role text NOT NULL CHECK (role IN ('OWNER', 'ADMIN', 'EDITOR', 'VIEWER')),
        created_at timestamptz(3) NOT NULL,
        updated_at timestamptz(3) NOT NULL,
        UNIQUE (user_id, workspace_id)
      );
      CREATE INDEX workspace_members_by_age ON workspace_members (workspace_id, created_at, id);
      CREATE UNIQUE INDEX workspaces_have_one_owner ON workspace_members (workspace_id)
        WHERE role = 'OWNER';

      CREATE TABLE workspace_settings (
        id uuid PRIMARY KEY,
        workspace_id uuid NOT NULL REFERENCES workspaces ON DELETE CASCADE,
        key text NOT NULL,
        value jsonb NOT NULL,
        created_at timestamptz(3) NOT NULL,
        updated_at timestamptz(3) NOT NULL,
        UNIQUE (workspace_id, key)
      );
      CREATE INDEX workspace_settings_by_age ON workspace_settings (workspace_id, created_at, id);

      CREATE TABLE entities (
        id uuid PRIMARY KEY,
        workspace_id uuid REFERENCES workspaces ON DELETE CASCADE,
        author_id uuid NOT NULL REFERENCES users,
        type text NOT NULL,
        title text NOT NULL,
        content text NOT NULL,
        data jsonb NOT NULL,
        created_at timestamptz(3) NOT NULL,
        updated_at timestamptz(3) NOT NULL
      );
      CREATE INDEX entities_by_workspace ON entities (workspace_id, created_at, id);
      CREATE INDEX personal_entities ON entities (author_id, created_at, id) WHERE workspace_id IS NULL;

      CREATE TABLE conversation_messages (
        id uuid PRIMARY KEY,
        workspace_id uuid NOT NULL REFERENCES workspaces ON DELETE CASCADE,
        author_id uuid NOT NULL REFERENCES users,
        text text NOT NULL,
        created_at timestamptz(3) NOT NULL,
        updated_at timestamptz(3) NOT NULL
      );
      CREATE INDEX conversation_messages_by_age ON conversation_messages (workspace_id, created_at, id);

      CREATE SEQUENCE change_turns;
      CREATE TABLE change_requests (
        id uuid PRIMARY KEY,
        -- No foreign key: whoever asks to delete a workspace must learn the outcome.
        workspace_id uuid,
        scope_id uuid GENERATED ALWAYS AS (coalesce(workspace_id, requester_id)) STORED,
        subject text NOT NULL,
        subject_id uuid NOT NULL,
        operation text NOT NULL CHECK (operation IN ('CREATE', 'UPDATE', 'DELETE')),
        content jsonb NOT NULL,
        before jsonb,
        owner_id uuid REFERENCES users,
        requester_id uuid NOT NULL REFERENCES users,
        reviewer_id uuid REFERENCES users,
        source text NOT NULL CHECK (source IN ('USER', 'AI_PROPOSAL')),
        agent_token_id uuid,
        idempotency_key text,
        is_fast_path boolean NOT NULL,
        status text NOT NULL CHECK (status IN ('QUEUED', 'PENDING_APPROVAL', 'COMPLETED', 'REJECTED')),
        code text,
        reason text,
        explanation text,
        turn bigint NOT NULL DEFAULT nextval('change_turns'),
        proposed_turn bigint,
        created_at timestamptz(3) NOT NULL DEFAULT clock_timestamp(),
        updated_at timestamptz(3) NOT NULL DEFAULT clock_timestamp(),
        CONSTRAINT agents_only_propose CHECK (agent_token_id IS NULL OR source = 'AI_PROPOSAL'),
        CONSTRAINT proposals_are_never_fast CHECK (source = 'USER' OR NOT is_fast_path),
        CONSTRAINT proposals_need_a_person
          CHECK (source = 'USER' OR status <> 'COMPLETED' OR reviewer_id IS NOT NULL)
      );
      CREATE UNIQUE INDEX change_requests_by_key ON change_requests (requester_id, idempotency_key);
      CREATE INDEX change_requests_by_subject ON change_requests (subject_id, status, turn);
      CREATE INDEX change_requests_by_age ON change_requests (scope_id, created_at, id);
      CREATE INDEX undecided_requests ON change_requests (scope_id, created_at, id)
        WHERE status IN ('QUEUED', 'PENDING_APPROVAL');
      CREATE INDEX proposals_by_turn ON change_requests (scope_id, turn) WHERE proposed_turn IS NOT NULL;

      CREATE INDEX events_by_request ON events ((data ->> 'requestId'), sequence)
        WHERE scope = 'workspace' AND data ->> 'requestId' IS NOT NULL;

      -- What retention must spare: each undecided request's events, and those of its admission.
      CREATE VIEW events_of_undecided_requests AS
        SELECT events.sequence FROM change_requests AS request
        JOIN events ON events.scope = 'workspace'
          AND (events.data ->> 'requestId' = request.id::text OR events.subject_id = request.id::text)
        WHERE request.status IN ('QUEUED', 'PENDING_APPROVAL');
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DROP VIEW events_of_undecided_requests;
      DROP INDEX events_by_request;
      DROP TABLE change_requests, conversation_messages, entities, workspace_settings,
        workspace_members, workspaces;
      DROP SEQUENCE change_turns;
    `);
  }
}
