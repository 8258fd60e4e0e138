import type { ReactElement, ReactNode } from 'react';
import { Button, type ButtonProps } from '../ui/button';
import { useRefusal } from './capabilities';
import type { Guard } from './guard';

interface CanProps {
  guard: Guard;
  /** What to show instead, given the reason. By default, nothing. */
  otherwise?: (refusal: string) => ReactNode;
  children: ReactNode;
}

/** Mounts its children only for those who pass, so a refused query is never sent. */
export function Can({ guard, otherwise, children }: CanProps): ReactNode {
  const refusal = useRefusal(guard);
  return refusal === undefined ? children : otherwise?.(refusal);
}

/** A button that is disabled, and says why, unless the guard passes. */
export function GuardedButton({
  guard,
  whyNot,
  ...props
}: ButtonProps & { guard: Guard }): ReactElement {
  return <Button {...props} whyNot={useRefusal(guard) ?? whyNot} />;
}
