import type { ReactElement } from 'react';
import { Card } from '../ui/card';

const CAPABILITY = 'code:edit';

const STEPS = {
  '1. A field names its guard': `type Mutation {
  editCode(…): EditCodePayload
    @roomCapability(
      capability: "code:edit"
    )
}`,
  '2. The policy says who holds it': `room:
  roles:
    OBSERVER: [code:view]
    CANDIDATE:
      inherits: OBSERVER
      grants: [code:edit]`,
  '3. A refusal says why': `{
  "code": "FORBIDDEN",
  "reason": "MISSING_CAPABILITY",
  "scope": "room",
  "capability": "code:edit"
}`,
};

/** Follows one capability from the schema to an error. */
export function HowItWorks(): ReactElement {
  return (
    <div className="home-steps">
      {Object.entries(STEPS).map(([title, code]) => {
        const [before, after] = code.split(CAPABILITY);
        return (
          <Card key={title} title={title}>
            <pre className="code-block">
              {before}
              <mark>{CAPABILITY}</mark>
              {after}
            </pre>
          </Card>
        );
      })}
    </div>
  );
}
