import { wholeNumber, type SettingsTable } from '../../server/setting';

export const ROOM_SETTINGS = {
  maxCodeBytes: ['USHER_MAX_CODE_BYTES', wholeNumber(256 * 1024)],
  maxChatCharacters: ['USHER_MAX_CHAT_CHARACTERS', wholeNumber(4000)],
} as const satisfies SettingsTable;
