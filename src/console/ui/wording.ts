/** An enum's value as words: `WRONG_ANSWER` is "Wrong answer". */
export function inWords(value: string): string {
  return value.charAt(0).toUpperCase() + value.slice(1).toLowerCase().replaceAll('_', ' ');
}

/** Someone's name. A user is null where the caller may not see them. */
export function nameOf(
  user: { readonly username: string; readonly displayName?: string | null } | null | undefined,
): string {
  return user?.displayName ?? user?.username ?? 'Someone';
}
