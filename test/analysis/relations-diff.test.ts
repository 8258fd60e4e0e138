import { diff } from '../../src/analysis/diff';
import { DRIVE, driveWith } from '../relations/support/drive';
import { DRIVE_SDL, modelWith } from './support/relations';

const lines = (changes) => changes.flatMap(({ name, who }) => who.map((one) => `${name}: ${one}`));

test.each([
  [
    'a new heldBy',
    ({ doc }) => doc.roles.READER.heldBy.push('locked'),
    'doc role READER: anyone for whom locked holds in a doc',
  ],
  [
    'a new "guests"',
    ({ team }) => (team.roles.MEMBER.guests = true),
    'team role MEMBER: anyone signed out, as a guest',
  ],
  [
    "a role's lost unless",
    ({ doc }) => doc.roles.APPROVER.unless.pop(),
    'doc role APPROVER: anyone for whom locked holds in a doc',
  ],
  [
    'a shorter all',
    ({ doc }) => doc.roles.APPROVER.heldBy[0].all.pop(),
    'doc role APPROVER: anyone for whom { all: [REVIEWER] } holds in a doc',
  ],
  [
    'a new heir of a platform role',
    (_, { platform }) => (platform.roles.AUDITOR = { inherits: 'ADMIN' }),
    'doc role READER: anyone for whom platform.ADMIN holds in a doc',
  ],
])('%s widens, and undoing it only narrows', (_, change, gain) => {
  const [before, after] = [modelWith(), modelWith(driveWith(change))];
  expect(lines(diff(before, after).gains)).toContain(gain);
  const undone = diff(after, before);
  expect(undone.gains).toEqual([]);
  expect(lines(undone.losses)).toContain(gain);
});

test("a scope's lost unless widens, for its owner too", () => {
  const { gains } = diff(modelWith(), modelWith(driveWith(({ doc }) => delete doc.unless)));
  expect(lines(gains)).toEqual(
    expect.arrayContaining([
      'doc role READER: anyone for whom BLOCKED holds in a doc',
      'what owning, or a locator, gives in a doc: anyone for whom BLOCKED holds in a doc',
    ]),
  );
});

test('a retargeted link widens', () => {
  const leadingTo = (target) =>
    modelWith(
      driveWith((scopes) => {
        scopes.group = { roles: { MEMBER: [] } };
        scopes.folder.links.viewers = target;
      }),
    );
  expect(lines(diff(leadingTo('team'), leadingTo('group')).gains)).toEqual([
    'folder role VIEWER: anyone for whom viewers.MEMBER holds in a folder, whose viewers leads to a group',
  ]);
});

test('narrowing a role that an "unless" reaches widens, however far away it is', () => {
  const banning = (heldBy) =>
    modelWith(
      driveWith(({ doc, folder }) => {
        folder.roles.BANNED = { heldBy };
        doc.roles.BLOCKED = { heldBy: ['folder.BANNED'] };
      }),
    );
  expect(lines(diff(banning(['parent.BANNED']), banning([])).gains)).toEqual([
    'what folder role BANNED takes away: anyone for whom parent.BANNED holds in a folder, whose parent leads to a folder',
  ]);
});

test('reordering terms, and adding one that another covers, change nothing', () => {
  const reordered = driveWith(({ doc }) => {
    doc.roles.READER.heldBy.reverse().push({ all: ['published', 'locked'] }, 'platform.ROOT');
    doc.roles.APPROVER.heldBy[0].all.reverse();
  });
  expect(diff(modelWith(), modelWith(reordered))).toEqual({ widens: false, gains: [], losses: [] });
});

test('a guard that guests can pass names them', () => {
  const closed = modelWith(DRIVE, DRIVE_SDL.replace('"doc:read")', '"doc:read") @authenticated'));
  expect(lines(diff(closed, modelWith()).gains)).toContain(
    'Query.read: anyone signed out as READER in the doc at args.docId',
  );
});
