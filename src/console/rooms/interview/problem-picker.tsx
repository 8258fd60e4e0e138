import { useEffect, useState, type ReactElement } from 'react';
import { usePagedQuery } from '../../api/use-query';
import { ProblemChoicesDocument, SelectProblemDocument, type Difficulty } from '../../generated';
import { Badge } from '../../ui/badge';
import { Button } from '../../ui/button';
import { Dialog } from '../../ui/dialog';
import { TextField } from '../../ui/fields';
import { Empty, Loaded, LoadMore } from '../../ui/states';
import { inWords } from '../../ui/wording';
import { useRoomAction } from '../room/current-room';

const TONES = { EASY: 'good', MEDIUM: 'warn', HARD: 'bad' } as const;
const TYPING_PAUSE_MS = 250;

export function DifficultyBadge({ difficulty }: { difficulty: Difficulty }): ReactElement {
  return <Badge tone={TONES[difficulty]}>{inWords(difficulty)}</Badge>;
}

export function ProblemPicker({ onClose }: { onClose: () => void }): ReactElement {
  const [typed, setTyped] = useState('');
  const [search, setSearch] = useState<string>();
  useEffect(() => {
    const pause = setTimeout(() => setSearch(typed.trim() || undefined), TYPING_PAUSE_MS);
    return () => clearTimeout(pause);
  }, [typed]);
  const problems = usePagedQuery(ProblemChoicesDocument, { search }, (data) => data.problems);
  const select = useRoomAction(SelectProblemDocument);

  return (
    <Dialog title="Choose a problem" isWide onClose={onClose}>
      <TextField
        label="Search"
        hideLabel
        type="search"
        placeholder="Search titles, texts and tags"
        value={typed}
        onChange={({ target }) => setTyped(target.value)}
      />
      <Loaded query={problems} empty={<Empty icon="search" title="No problem was found" />}>
        {(choices) => (
          <ul className="room-problems">
            {choices.map(({ id, title, difficulty, tags }) => (
              <li key={id}>
                <div>
                  <strong>{title}</strong>
                  <div className="quiet">{tags.join(', ')}</div>
                </div>
                <DifficultyBadge difficulty={difficulty} />
                <Button
                  small
                  aria-label={`Choose ${title}`}
                  onClick={() => select({ problemId: id }).then(onClose)}
                >
                  Choose
                </Button>
              </li>
            ))}
          </ul>
        )}
      </Loaded>
      <LoadMore query={problems} />
    </Dialog>
  );
}
