import { useState, type ReactElement } from 'react';
import { useAccount } from '../account/account';
import { messageOf, operationOf } from '../api/http';
import { useMutation } from '../api/use-mutation';
import { useQuery } from '../api/use-query';
import { useSession } from '../api/use-session';
import {
  ApproveProposalDocument,
  ProposalByIdDocument,
  ProposedMemberDocument,
  RejectProposalDocument,
  type ApproveProposalMutation,
  type ProposalFragment,
} from '../generated';
import { GuardedButton } from '../guards/controls';
import { Badge } from '../ui/badge';
import { Card } from '../ui/card';
import { Dialog } from '../ui/dialog';
import { TextArea } from '../ui/fields';
import { Form } from '../ui/form';
import { Notice } from '../ui/states';
import { Time } from '../ui/time';
import { nameOf } from '../ui/wording';
import { Comparison } from './comparison';
import { mayDecide, memberIdOf, outcomeOf, titleOf } from './reading';

const APPROVER_REFUSED = 'You may no longer make this change, so it waits for someone else.';

interface Props {
  proposal: ProposalFragment;
  onNews: (proposal: ProposalFragment) => void;
  onRefused: () => Promise<void>;
}

export function Proposal({ proposal, onNews, onRefused }: Props): ReactElement {
  const { id, requester, agentTokenId, createdAt } = proposal;
  const session = useSession();
  const guard = mayDecide(proposal, useAccount().viewer?.id);
  const memberId = memberIdOf(proposal);
  const member = useQuery(ProposedMemberDocument, memberId ? { id: memberId } : 'skip').data?.user;
  const approve = useMutation(ApproveProposalDocument);
  const reject = useMutation(RejectProposalDocument);
  const [isRejecting, setRejecting] = useState(false);
  const [problem, setProblem] = useState<string>();
  const outcome = outcomeOf(proposal);

  function show({ reviewed }: ApproveProposalMutation): void {
    if (!reviewed?.request) return;
    setProblem(reviewed.request.status === 'PENDING_APPROVAL' ? APPROVER_REFUSED : undefined);
    onNews(reviewed.request);
  }

  /** An error does not say what became of the proposal: a conflict ends it, a refusal does not. */
  async function explain(error: unknown): Promise<void> {
    setProblem(messageOf(error));
    const { data } = await session.send(operationOf(ProposalByIdDocument, { id }));
    if (data?.changeRequest) onNews(data.changeRequest);
    await onRefused();
    // Its card may go with the right to see it, and the reason must not.
    if (!data?.changeRequest) throw error;
  }

  return (
    <Card
      title={titleOf(proposal, member?.username)}
      actions={<Badge tone={outcome.tone}>{outcome.word}</Badge>}
    >
      <p className="quiet">
        Proposed for {nameOf(requester)}
        {agentTokenId && ' with an agent token'} · <Time at={createdAt} />
      </p>
      <Comparison before={proposal.before} after={proposal.after} />
      {problem && problem !== proposal.explanation && <Notice tone="bad">{problem}</Notice>}
      {outcome.sentence ? (
        <Notice tone={outcome.tone}>{outcome.sentence}</Notice>
      ) : (
        <footer className="row end">
          <GuardedButton guard={guard} icon="cross" onClick={() => setRejecting(true)}>
            Reject
          </GuardedButton>
          <GuardedButton
            guard={guard}
            variant="primary"
            icon="check"
            onClick={() => approve({ id }).then(show, explain)}
          >
            Approve
          </GuardedButton>
        </footer>
      )}
      {isRejecting && (
        <Rejection
          onReject={(note) => reject({ id, note }).then(show, explain)}
          onClose={() => setRejecting(false)}
        />
      )}
    </Card>
  );
}

interface RejectionProps {
  onReject: (note: string | undefined) => Promise<void>;
  onClose: () => void;
}

function Rejection({ onReject, onClose }: RejectionProps): ReactElement {
  return (
    <Dialog title="Reject this proposal?" onClose={onClose}>
      <Form
        isDangerous
        submit="Reject"
        onSubmit={(field) => onReject(field('note').trim() || undefined).then(onClose)}
        onCancel={onClose}
      >
        <TextArea
          label="Note"
          name="note"
          maxLength={1000}
          hint="Optional. The proposer sees it."
        />
      </Form>
    </Dialog>
  );
}
