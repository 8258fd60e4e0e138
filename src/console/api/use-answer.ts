import { useEffect, useRef, useState } from 'react';
import { ApiError, isPassing, messageOf, type Result } from './http';
import { useSessionStatus } from './use-session';

export interface Query<Data> {
  /** The latest answer to this question, for this account. It stays during a refetch. */
  readonly data?: Data;
  /** It may come with `data`, when a field was refused or a refetch met an outage. */
  readonly error?: ApiError;
  /** Whether the first answer is still to come. */
  readonly isLoading: boolean;
  /** Never rejects: a failure becomes `error`. */
  readonly refetch: () => Promise<void>;
}

type Ask<Data> = (previous: Data | undefined) => Promise<Result<Data>>;

interface Answer<Data> {
  readonly key: string;
  readonly data?: Data;
  readonly error?: ApiError;
}

/**
 * Keeps the answer to the question named by `question`; with none, asks nothing. An answer to
 * another question or account is never shown. Requests take turns, so none overtakes a later one.
 */
export function useAnswer<Data>(
  question: string | undefined,
  ask: Ask<Data>,
): Query<Data> & { readonly revise: (ask: Ask<Data>) => Promise<void> } {
  const { username } = useSessionStatus();
  const key = question && JSON.stringify([username, question]);
  const [answer, setAnswer] = useState<Answer<Data>>();
  const line = useRef<{ key: string; data?: Data; turn: Promise<void> }>(undefined);

  function revise(how: Ask<Data>): Promise<void> {
    const own = line.current;
    if (!own || own.key !== key) return Promise.resolve();
    return (own.turn = own.turn.then(async () => {
      if (line.current !== own) return;
      const { data, errors } = await how(own.data).catch((failure: unknown) => ({
        data: undefined,
        errors: [{ message: messageOf(failure) }],
      }));
      if (line.current !== own) return;
      const error = errors?.[0] && new ApiError(errors[0]);
      // An outage does not take away what is shown. A refusal does.
      own.data = (error && isPassing(error) ? own.data : undefined) ?? data ?? undefined;
      setAnswer({ key: own.key, data: own.data, error });
    }));
  }

  useEffect(() => {
    line.current = key === undefined ? undefined : { key, turn: Promise.resolve() };
    void revise(ask);
    return () => {
      line.current = undefined;
      setAnswer(undefined);
    };
  }, [key]);

  const current = answer?.key === key ? answer : undefined;
  return {
    data: current?.data,
    error: current?.error,
    isLoading: key !== undefined && !current,
    refetch: () => revise(ask),
    revise,
  };
}
