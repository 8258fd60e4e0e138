import { DEFAULT_CONFIG } from '../../src/server/config';
import { readRoom } from '../support/rooms';
import { eventually } from '../support/server';
import { sidewaysOverflow, signIn, useConsole } from './support/console';
import { editorOf, press, pressAndConfirm, rowOf, useOpenRooms } from './support/rooms';

const MARKUP = '<img src=x onerror="console.error(1)"><b>bold</b>';
const REVERSE = "console.log(readline().trim().split(/ +/).reverse().join(' '));";

/** Puts the test between a page's editor and the server. */
async function interceptEditor(page) {
  const ends = [];
  const link = {
    isDown: false,
    async cut() {
      link.isDown = true;
      for (const end of ends.splice(0)) await end.close();
    },
  };
  await page.routeWebSocket('**/collab/**', (socket) =>
    link.isDown ? socket.close() : ends.push(socket, socket.connectToServer()),
  );
  await page.reload();
  await editorOf(page).waitFor();
  return link;
}

describe('with every area', () => {
  const app = useConsole();
  const newRoom = useOpenRooms(app);

  test("an observer's editor is disabled, and comes alive when the host makes them candidate", async () => {
    const { enter, host, observer } = await newRoom();
    const [hosts, theirs] = [await enter(host), await enter(observer)];
    expect(await editorOf(theirs).isDisabled()).toBe(true);
    await theirs
      .getByRole('status')
      .getByText('As observer, you lack the room capability “code:edit”.')
      .waitFor();

    await rowOf(hosts, observer).getByRole('combobox').selectOption('Candidate');
    await editorOf(theirs).fill('// alive');

    await eventually(async () => expect(await editorOf(hosts).inputValue()).toBe('// alive'));
  });

  test('a kicked user is told so, and is gone from the list', async () => {
    const { enter, host, observer } = await newRoom();
    const [hosts, theirs] = [await enter(host), await enter(observer)];

    await pressAndConfirm(hosts, 'Kick', rowOf(hosts, observer));

    await theirs.getByRole('heading', { name: 'You were removed from this room' }).waitFor();
    expect(await editorOf(theirs).count()).toBe(0);
    await rowOf(hosts, observer).waitFor({ state: 'detached' });
    await theirs.reload();
    await theirs.getByRole('heading', { name: 'You are not in this room' }).waitFor();
  });

  test('two people type at once, and neither loses a key or their place', async () => {
    const { enter, roomId, host, candidate } = await newRoom();
    await host.did('editCode', { roomId, text: '\n\n' });
    const [top, bottom] = [await enter(host), await enter(candidate)];
    const lines = ['the_quick_brown_fox_jumps', 'OVER THE LAZY DOG, TWICE.'];
    await editorOf(top).press('Control+Home');
    await editorOf(bottom).press('Control+End');

    await Promise.all(
      [top, bottom].map((page, index) => page.keyboard.type(lines[index], { delay: 60 })),
    );

    await eventually(async () => {
      const { code } = await readRoom(host, roomId, 'code { text }');
      const texts = [
        code.text,
        await editorOf(top).inputValue(),
        await editorOf(bottom).inputValue(),
      ];
      expect(texts).toEqual(Array(3).fill(lines.join('\n\n')));
    });
  });

  test('what was typed without a connection is saved when it returns, with what was missed', async () => {
    const { enter, roomId, host, candidate } = await newRoom();
    const page = await enter(candidate);
    const link = await interceptEditor(page);

    await link.cut();
    await editorOf(page).fill('mine ');
    await page.getByText('Only you see your last edit.').waitFor();
    await host.did('editCode', { roomId, text: 'theirs' });
    link.isDown = false;

    await page.getByText('Saved', { exact: true }).waitFor();
    const { code } = await readRoom(host, roomId, 'code { text }');
    expect(['mine theirs', 'theirsmine ']).toContain(code.text);
    expect(await editorOf(page).inputValue()).toBe(code.text);
  });

  test('an edit that a kick has cut off is shown for copying', async () => {
    const { enter, roomId, host, candidate } = await newRoom();
    const page = await enter(candidate);
    app.tolerate(/status of 403/);
    const link = await interceptEditor(page);
    await link.cut();

    await editorOf(page).fill('// my last words');
    await host.did('kickParticipant', { roomId, userId: candidate.id });
    link.isDown = false;

    await page
      .getByRole('region', { name: 'Your last edit was not saved' })
      .getByText('// my last words')
      .waitFor();
  });

  test('an edit that a lock has refused is not sent again once the editor is unlocked', async () => {
    const { enter, roomId, host, candidate } = await newRoom();
    const [hosts, page] = [await enter(host), await enter(candidate)];
    const link = await interceptEditor(page);
    await hosts.getByText(`Also here: ${candidate.username}`).waitFor();
    await link.cut();
    await hosts.getByText('Also here').waitFor({ state: 'detached' });

    await editorOf(page).fill('// too late');
    await host.did('lockEditor', { roomId });
    link.isDown = false;
    await page.getByRole('region', { name: 'Your last edit was not saved' }).waitFor();
    await host.did('unlockEditor', { roomId });
    await page.getByText('Tab indents.').waitFor();
    await editorOf(page).press('x');

    await eventually(async () => expect(await editorOf(hosts).inputValue()).toBe('x'));
  });

  test('after a lost socket the page says so, comes back, and catches up', async () => {
    const { roomId, host, observer } = await newRoom();
    const page = await app.open('/rooms');
    let isDown = true;
    await page.routeWebSocket('**/graphql', (socket) =>
      isDown ? socket.close() : socket.connectToServer(),
    );
    await page.reload();
    await signIn(page, observer);
    await page.goto(`${app.server.url}/#/rooms/${roomId}`);
    await page.getByText('The connection is lost.').waitFor();
    await page.getByText('Nobody has written yet.').waitFor();

    await host.did('sendChatMessage', { roomId, text: 'Missed me?' });
    await host.did('changeRoomPhase', { roomId, phase: 'WARMUP' });
    isDown = false;

    await page.getByText('Missed me?').waitFor();
    await page.getByRole('button', { name: 'Start coding' }).waitFor();
    await page.getByText('The connection is lost.').waitFor({ state: 'detached' });
  });

  test('a long chat is read back page by page, in order and with nothing twice', async () => {
    const { enter, roomId, host, observer } = await newRoom();
    const texts = Array.from({ length: 55 }, (_, index) => `Message ${index}`);
    for (const text of texts.slice(0, -1)) await host.did('sendChatMessage', { roomId, text });
    const log = (await enter(observer)).getByRole('log');
    await log.getByText('Message 53').waitFor();
    await host.did('sendChatMessage', { roomId, text: texts.at(-1) });

    await press(log, 'Show more');

    await eventually(async () => expect(await log.locator('p').allTextContents()).toEqual(texts));
  });

  test('one person creates a room, and another joins it by its code and leaves', async () => {
    const { host, stranger } = await newRoom();
    const hosts = await app.open('/rooms', { as: host });
    await press(hosts, 'New room');
    await hosts.getByLabel('Name').fill('Pairing');
    await press(hosts, 'Create');
    const inviteCode = await hosts
      .getByRole('group', { name: 'Invite code' })
      .locator('code')
      .textContent();

    const theirs = await app.open('/rooms', { as: stranger });
    await press(theirs, 'Join with a code');
    await theirs.getByLabel('Invite code').fill(inviteCode.toLowerCase());
    await press(theirs, 'Find the room');
    await press(theirs, 'Join');
    await theirs.getByText('Your role: candidate').waitFor();
    await rowOf(hosts, stranger).waitFor();

    await pressAndConfirm(theirs, 'Leave');
    await theirs.getByText('You are in no room yet').waitFor();
    await rowOf(hosts, stranger).waitFor({ state: 'detached' });
  });

  test('the host leads an interview, and the candidate runs and submits in it', async () => {
    const { enter, host, candidate } = await newRoom();
    const [hosts, theirs] = [await enter(host), await enter(candidate)];
    await press(hosts, 'Choose a problem');
    await press(hosts, 'Choose Reverse the words');
    await press(hosts, 'Start warm-up');
    await press(hosts, 'Start coding');
    await theirs.getByRole('timer').filter({ hasNotText: '00:00' }).waitFor();
    await press(hosts, 'Pause');
    await theirs.getByRole('button', { name: 'Resume', disabled: true }).waitFor();

    await theirs.getByLabel('Standard input').fill('mind the step');
    await editorOf(theirs).fill(REVERSE);
    await press(theirs, 'Run');
    await hosts.getByRole('region', { name: 'Latest run' }).getByText('step the mind').waitFor();
    await press(theirs, 'Submit');
    await hosts.getByText('5 of 5 cases passed').waitFor();

    await press(hosts, 'Lock');
    await theirs.getByRole('status').getByText('The editor is locked').waitFor();
    expect(await editorOf(theirs).isDisabled()).toBe(true);
    expect(await editorOf(hosts).isDisabled()).toBe(false);

    await pressAndConfirm(hosts, 'Finish');
    await theirs.getByRole('button', { name: 'Send', disabled: true }).hover();
    expect(await theirs.getByRole('tooltip').textContent()).toMatch(/finished.*chat:send/);
  });

  test("a mute shows to all, and the host's controls go with a transfer", async () => {
    const { enter, host, candidate, observer } = await newRoom();
    const [hosts, theirs] = [await enter(host), await enter(candidate)];
    const kickOn = (page) => rowOf(page, observer).getByRole('button', { name: 'Kick' });
    expect(await kickOn(theirs).isDisabled()).toBe(true);

    await press(rowOf(hosts, observer), 'Mute');
    await rowOf(theirs, observer).getByText('Muted').waitFor();
    await pressAndConfirm(hosts, 'Make host', rowOf(hosts, candidate));

    await theirs.getByRole('group', { name: 'Invite code' }).waitFor();
    await hosts.getByRole('group', { name: 'Invite code' }).waitFor({ state: 'detached' });
    expect([await kickOn(hosts).isDisabled(), await kickOn(theirs).isDisabled()]).toEqual([
      true,
      false,
    ]);
  });

  test("users' text stays text, and a long word does not widen a narrow page", async () => {
    const { enter, roomId, host, observer } = await newRoom();
    const author = await app.server.account();
    const { inviteCode } = await readRoom(host, roomId, 'inviteCode');
    await author.did('updateProfile', { displayName: MARKUP + 'w'.repeat(50) });
    await author.did('joinRoom', { inviteCode });
    await host.did('updateRoomSettings', { roomId, name: MARKUP + 'w'.repeat(50) });
    await host.did('editCode', { roomId, text: `</textarea>${MARKUP}` });
    const page = await enter(observer, { width: 380 });

    await author.did('sendChatMessage', { roomId, text: 'w'.repeat(300) });
    await page.getByLabel('Message', { exact: true }).fill(MARKUP);
    await page.keyboard.press('Enter');

    await page.getByRole('log').getByText(MARKUP, { exact: true }).waitFor();
    await page.getByRole('log').getByText('w'.repeat(300)).waitFor();
    expect(await page.getByRole('heading', { level: 1 }).textContent()).toContain(MARKUP);
    expect(await editorOf(page).inputValue()).toBe(`</textarea>${MARKUP}`);
    expect(await page.locator('main :is(img, b)').count()).toBe(0);
    expect(await sidewaysOverflow(page)).toBe(0);
  });
});

describe('without the interviews area', () => {
  const app = useConsole({ config: { ...DEFAULT_CONFIG, areas: ['rooms'] } });
  const newRoom = useOpenRooms(app);

  test('a room has no run, and a host who left it can take part again', async () => {
    const { roomId, host } = await newRoom();
    await host.did('leaveRoom', { roomId });
    const page = await app.open(`/rooms/${roomId}`, { as: host });
    await page.getByText('The code and the chat are closed to you').waitFor();

    await press(page, 'Take part again');

    await editorOf(page).fill('// back');
    expect(await page.getByRole('button', { name: 'Run' }).count()).toBe(0);
  });
});
