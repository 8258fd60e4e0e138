export type { Shape, Whiteboard, WhiteboardChange } from './entities';
