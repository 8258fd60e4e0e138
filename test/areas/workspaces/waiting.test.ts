import { useServer } from '../../support/server';
import { attempt, newWorkspace, note, PATIENT, request, titlesIn, useWorkspaces } from './support';

describe('with a worker, and one pooled connection', () => {
  const server = useServer({ env: { ...PATIENT, USHER_POOL_SIZE: '1' } });
  const staffed = useWorkspaces(server);

  test('writes that wait hold no connection', async () => {
    const { workspaceId, editor, viewer } = await staffed();
    const results = await Promise.all(
      [editor, viewer].flatMap((client) =>
        Array.from({ length: 10 }, () => attempt(client, 'createEntity', note(workspaceId))),
      ),
    );
    expect(results).toEqual([
      ...Array(10).fill('COMPLETED'),
      ...Array(10).fill('REJECTED/MISSING_CAPABILITY'),
    ]);
  });

  test("an operation's next field sees the outcome, though nothing of it was selected", async () => {
    const { workspaceId, editor } = await staffed();
    const { data, error } = await editor.send(`mutation {
      leaveWorkspace(input: { workspaceId: "${workspaceId}" }) { __typename }
      createConversationMessage(input: { workspaceId: "${workspaceId}", text: "Hi" }) { __typename }
    }`);
    expect(data).toEqual({
      leaveWorkspace: { __typename: 'ChangePayload' },
      createConversationMessage: null,
    });
    expect(error.reason).toBe('NOT_A_MEMBER');
  });
});

describe('without a worker', () => {
  const server = useServer({ env: { USHER_WORKER: 'off', USHER_WRITE_WAIT_MS: '400' } });
  let owner, workspaceId;
  beforeAll(async () => {
    owner = await server.account();
    workspaceId = await newWorkspace(owner);
  });

  test('the wait runs out without polling, and leaves the request with its job', async () => {
    const spy = jest.spyOn(server.server.core.services.database.logger, 'logQuery');
    const { request: queued } = await owner.did(
      'createEntity',
      note(workspaceId),
      'request { id status }',
    );
    const looks = spy.mock.calls.filter(([sql]) => sql.includes('FROM change_requests'));
    spy.mockRestore();

    expect(queued.status).toBe('QUEUED');
    // One as the wait starts, and one for the payload's guard.
    expect(looks).toHaveLength(2);
    expect(await server.sql('SELECT payload FROM graphile_worker._private_jobs')).toEqual([
      { payload: { requestId: queued.id } },
    ]);
    expect(await titlesIn(owner, workspaceId)).toEqual([]);
    await server.listening(`request:${queued.id}`, 0);
  });

  test('the fast path completes, but never overtakes a request on its subject', async () => {
    const said = await request(owner, 'createConversationMessage', { workspaceId, text: 'a' });
    expect(said.status).toBe('COMPLETED');

    const messageId = said.subjectId;
    await request(owner, 'deleteConversationMessage', { messageId });
    expect(
      await request(owner, 'updateConversationMessage', { messageId, text: 'b' }),
    ).toMatchObject({
      status: 'QUEUED',
      isFastPath: false,
    });
  });

  test('a request whose job cannot be stored is not stored either', async () => {
    await server.sql(
      `ALTER TABLE graphile_worker._private_jobs ADD CONSTRAINT closed CHECK (false) NOT VALID`,
    );
    const lost = note(workspaceId, { title: 'Lost' });
    expect(await attempt(owner, 'createEntity', lost)).toBe('INTERNAL_SERVER_ERROR/INTERNAL');
    await server.sql('ALTER TABLE graphile_worker._private_jobs DROP CONSTRAINT closed');

    expect(
      await server.sql(`SELECT FROM change_requests WHERE content ->> 'title' = 'Lost'`),
    ).toEqual([]);
  });
});
