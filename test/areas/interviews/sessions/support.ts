import { happened } from '../../../../src/areas/interviews/happenings';
import { actAsOperator } from '../../../../src/areas/operator';
import { readRoom, staffedRoom, useRooms } from '../../../support/rooms';
import type { TestServer } from '../../../support/server';
import { newProblem } from '../../problems/support';

export const NOT_A_MEMBER = 'FORBIDDEN/NOT_A_MEMBER';
export const MISSING = 'FORBIDDEN/MISSING_CAPABILITY';

/** A staffed room, with the steps of its interview as methods. */
class Interview {
  host;
  candidate;
  observer;
  stranger;
  roomId: string;
  inviteCode: string;
  sessionId: string;
  problemId = null;

  constructor(
    private readonly server: TestServer,
    readonly admin,
    room,
  ) {
    Object.assign(this, room);
  }

  /** A mutation on the room, by its host. */
  do(name: string, input = {}) {
    return this.host.did(name, { roomId: this.roomId, ...input });
  }

  async enter(...phases: string[]) {
    for (const phase of phases) {
      await this.do('changeRoomPhase', { phase });
      this.sessionId ??= (await readRoom(this.host, this.roomId, 'session { id }')).session?.id;
    }
    return this;
  }

  async choose(title = 'Add two numbers') {
    const problemId = await newProblem(this.admin, { title });
    await this.do('selectProblem', { problemId });
    return (this.problemId = problemId);
  }

  /** Tells the session what another feature would, at a moment of the test's choice. */
  tell(kind: string, details = {}, user = this.candidate) {
    const { roomId, problemId } = this;
    const happening = { kind, roomId, userId: user.id, problemId, askedAt: new Date(), ...details };
    const deed = { operation: 'tell', details: { source: 'test' } };
    return actAsOperator(this.server.server.core.services, deed, (context) =>
      happened.run(context, happening as never),
    );
  }

  judge(problemId: string, passed: number, details = {}, user = this.candidate) {
    const submission = { language: 'PYTHON', code: 'print(3)', total: 4 };
    return this.tell('SUBMISSION_JUDGED', { ...submission, problemId, passed, ...details }, user);
  }

  /** Lets time pass, by moving all that has happened so far into the past. */
  async wait(minutes: number) {
    await this.server.sql(
      `WITH room AS (UPDATE rooms SET timer_started_at = timer_started_at - $3::interval WHERE id = $1),
         session AS (UPDATE sessions SET started_at = started_at - $3::interval WHERE id = $2)
       UPDATE session_events SET occurred_at = occurred_at - $3::interval WHERE session_id = $2`,
      [this.roomId, this.sessionId, `${minutes} minutes`],
    );
  }

  rate(client, mark: number, fields = {}, selection?: string) {
    const ratings = { communication: mark, expertise: mark, overall: mark };
    return client.mutate(
      'giveFeedback',
      { sessionId: this.sessionId, ratings, ...fields },
      selection,
    );
  }

  askSession(client, selection = 'id', id = this.sessionId) {
    return client.send(`query ($id: ID!) { session(id: $id) { ${selection} } }`, { id });
  }

  askReport(client, selection = 'sessionId', id = this.sessionId) {
    return client.send(`query ($id: ID!) { report(sessionId: $id) { ${selection} } }`, { id });
  }

  askExport(client, format: string, id = this.sessionId) {
    const file = '{ filename contentType content }';
    const query = `query ($id: ID!) { exportReport(sessionId: $id, format: ${format}) ${file} }`;
    return client.send(query, { id });
  }

  async session(selection: string, client = this.candidate) {
    return dataOf(await this.askSession(client, selection)).session;
  }

  async report(selection: string, client = this.candidate) {
    return dataOf(await this.askReport(client, selection)).report;
  }

  async timeline(selection: string) {
    return (await this.session(`timeline(first: 100) { nodes { ${selection} } }`, this.admin))
      .timeline.nodes;
  }
}

function dataOf({ data, errors }) {
  if (errors) throw new Error(`The read failed: ${JSON.stringify(errors)}`);
  return data;
}

/** Gives a new waiting room on each call. They share their accounts, unless given others. */
export function useInterviews(server: TestServer) {
  const staffed = useRooms(server);
  let admin;
  beforeAll(async () => (admin = await server.account('ADMIN')));
  return async (others?) => {
    const room = await staffed();
    return new Interview(server, admin, others ? await recast(room, others) : room);
  };

  function recast({ host, candidate, observer, stranger }, others) {
    return staffedRoom(server, { host, candidate, observer, stranger, ...others });
  }
}
