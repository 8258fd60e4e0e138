import type { WidgetQuery as Described } from '../generated';
import type { EntityType } from '../records/entities';

export type { Dashboard, Widget } from './entities';

export type WidgetQuery = Omit<Described, 'entityType'> & { readonly entityType: EntityType };
