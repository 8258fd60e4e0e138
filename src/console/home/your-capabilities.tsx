import type { ReactNode } from 'react';
import { useAccount } from '../account/account';
import { CapabilityList } from '../ui/capability-list';
import { Card } from '../ui/card';

export function YourCapabilities(): ReactNode {
  const { viewer, tenant } = useAccount();
  if (!viewer) return null;
  const scopes = [
    { name: 'On the platform', held: viewer.capabilities },
    ...(tenant ? [{ name: `In the tenant ${tenant.name}`, held: tenant.myCapabilities }] : []),
  ];
  return (
    <Card title="What you hold">
      {scopes.map(({ name, held }) => (
        <div key={name} className="stack tight">
          <h3 className="quiet">{name}</h3>
          <CapabilityList names={held} />
        </div>
      ))}
    </Card>
  );
}
