import type { Page } from 'playwright-core';
import { useRooms } from '../../support/rooms';

export const editorOf = (page: Page) => page.getByRole('textbox', { name: 'Code' });
export const rowOf = (page: Page, { username }) => page.getByRole('listitem', { name: username });

export function press(within, name: string) {
  return within.getByRole('button', { name, exact: true }).click();
}

export async function pressAndConfirm(page: Page, name: string, within = page) {
  await press(within, name);
  await press(page.getByRole('dialog'), name);
}

/** Gives a new staffed room on each call, with `enter`, which opens it in a tab as someone. */
export function useOpenRooms(app) {
  const newRoom = useRooms(app.server);
  return async () => {
    const room = await newRoom();
    async function enter(as, options = {}): Promise<Page> {
      const page = await app.open(`/rooms/${room.roomId}`, { as, ...options });
      await editorOf(page).waitFor();
      return page;
    }
    return { ...room, enter };
  };
}
