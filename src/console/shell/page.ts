import type { ComponentType } from 'react';
import type { Guard } from '../guards/guard';
import type { IconName } from '../ui/icon';

/** What a page's entry file says about it. */
export interface Page {
  readonly title: string;
  /** It also gets every path below this one, and routes those itself. */
  readonly path: string;
  readonly icon: IconName;
  /** One sentence for the start page. */
  readonly summary: string;
  /** It does not exist on a server that has this area switched off. */
  readonly area?: 'accounts' | 'rooms' | 'tenants' | 'workspaces';
  readonly guard: Guard;
  readonly component: ComponentType;
  /** Whether it takes the whole window beside the navigation, without margins. */
  readonly fillsWindow?: boolean;
}

export function isAt(path: string, location: string): boolean {
  return `${location}/`.startsWith(`${path}/`);
}
