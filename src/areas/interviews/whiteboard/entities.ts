import { table } from '../../../database/table';
import type { ShapeKind } from '../generated';

/** What a client says about a shape. */
export interface Figure {
  readonly kind: ShapeKind;
  readonly points: number[][];
  readonly text: string | null;
  readonly color: string;
  readonly fill: string | null;
  readonly strokeWidth: number;
  readonly fontSize: number;
}

export interface Shape extends Figure {
  readonly id: string;
  /** The version at which it was added. */
  readonly layer: number;
  readonly version: number;
  readonly authorId: string;
}

export interface Whiteboard {
  readonly roomId: string;
  readonly version: number;
}

/**
 * A whiteboard is the log of its changes. Each shape's latest one stays for good, a removal too,
 * so reading on from any version leads to the present drawing.
 */
export interface WhiteboardChange {
  readonly roomId: string;
  readonly version: number;
  readonly shapeId: string;
  /** Null for a removal. */
  readonly shape: Shape | null;
  readonly isLatest: boolean;
  readonly authorId: string;
  readonly changedAt: Date;
}

export const WhiteboardChanges = table<WhiteboardChange>('whiteboard_changes', {
  roomId: { type: 'uuid', primary: true },
  version: { type: 'integer', primary: true },
  shapeId: 'uuid',
  shape: { type: 'jsonb', nullable: true },
  isLatest: 'boolean',
  authorId: 'uuid',
  changedAt: 'timestamptz',
});
