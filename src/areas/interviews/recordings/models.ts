export type {
  RecordedCodeEdit,
  RecordedMessage,
  RecordedShapeChange,
  Recording,
  RecordingEvent,
} from './entities';
