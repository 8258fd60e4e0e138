import { useState, type ReactNode } from 'react';
import { useSession, useSessionStatus } from '../api/use-session';
import { useServerInfo } from '../shell/server-info';
import { Button } from '../ui/button';
import { inWords } from '../ui/wording';

/** `demo-acme-editor` is the editor of the group Acme. */
function partsOf(username: string): { group: string; part: string } {
  const words = username.split('-').slice(1);
  return {
    group: inWords(words.slice(0, -1).join(' ') || 'platform'),
    part: words.at(-1) ?? username,
  };
}

export function DemoAccounts({ onSwitch }: { onSwitch: () => void }): ReactNode {
  const session = useSession();
  const current = useSessionStatus().username;
  const [pointedAt, pointAt] = useState<string>();
  const accounts = useServerInfo().demoAccounts.map((each) => ({
    ...each,
    ...partsOf(each.username),
  }));
  if (accounts.length === 0) return null;
  const described = accounts.find(({ username }) => username === (pointedAt ?? current));

  return (
    <section className="demo-accounts" aria-label="Demo accounts">
      <h2>Try as</h2>
      {[...new Set(accounts.map(({ group }) => group))].map((name) => (
        <div key={name} role="group" aria-label={name}>
          <h3>{name}</h3>
          {accounts
            .filter(({ group }) => group === name)
            .map(({ username, password, description, part }) => (
              <Button
                key={username}
                small
                aria-label={username}
                aria-description={description}
                aria-pressed={username === current}
                onMouseEnter={() => pointAt(username)}
                onFocus={() => pointAt(username)}
                onMouseLeave={() => pointAt(undefined)}
                onBlur={() => pointAt(undefined)}
                onClick={() => session.signIn(username, password).then(onSwitch)}
              >
                {part}
              </Button>
            ))}
        </div>
      ))}
      {described && (
        <p className="quiet">
          <strong>{described.username}</strong>
          {described.description}
        </p>
      )}
    </section>
  );
}
