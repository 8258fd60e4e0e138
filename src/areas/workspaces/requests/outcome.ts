import { topicOf } from '../../context';
import type { Context } from '../context';
import type { ChangeRequest } from './entities';
import { loadRequest } from './loaders';

type Resolver<Input> = (
  parent: unknown,
  args: { readonly input: Input },
  context: Context,
) => Promise<{ request: ChangeRequest }>;

/**
 * The resolver of an action that makes a request. It waits for the outcome whatever the client
 * selects, so the operation's next field sees the change.
 *
 * @param inspect may throw, to answer an outcome with an error.
 */
export function answering<Input>(
  action: (context: Context, input: Input) => Promise<ChangeRequest>,
  inspect?: (outcome: ChangeRequest) => void,
): Resolver<Input> {
  return async (_, { input }, context) => {
    const payload = { request: await action(context, input) };
    // The validator cannot see the request, nor take its locks, until the commit.
    context.afterCommit?.(async (committed) => {
      payload.request = await awaitOutcome(committed, payload.request);
      inspect?.(payload.request);
    });
    return payload;
  };
}

/** The request once it has left the queue, or as it was if that takes too long. */
function awaitOutcome({ services, db }: Context, request: ChangeRequest): Promise<ChangeRequest> {
  const { settings, notifications, logError } = services;
  if (request.status !== 'QUEUED' || settings.writeWaitMs === 0) return Promise.resolve(request);

  return new Promise((resolve) => {
    const deadline = setTimeout(() => finish(request), settings.writeWaitMs);
    const stopListening = notifications.listen(topicOf('request', request.id), look);
    // The validator may have been quicker than the listener.
    look();

    function look(): void {
      loadRequest(db, request.id).then((now) => {
        if (now && now.status !== 'QUEUED') finish(now);
      }, logError);
    }
    function finish(outcome: ChangeRequest): void {
      clearTimeout(deadline);
      stopListening();
      resolve(outcome);
    }
  });
}
