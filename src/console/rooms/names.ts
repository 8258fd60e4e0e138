import type { Language, RoomMode, RoomRole, RoomStatus } from '../generated';

export const PHASES: Readonly<Record<RoomStatus, string>> = {
  WAITING: 'Waiting',
  WARMUP: 'Warm-up',
  CODING: 'Coding',
  WRAPUP: 'Wrap-up',
  FINISHED: 'Finished',
};

export const ROLES: Readonly<Record<RoomRole, string>> = {
  INTERVIEWER: 'Interviewer',
  CANDIDATE: 'Candidate',
  OBSERVER: 'Observer',
};

export const MODES: Readonly<Record<RoomMode, string>> = {
  PEER: 'Peer interview',
  AI: 'AI interview',
};

export const LANGUAGES: Readonly<Record<Language, string>> = {
  JAVASCRIPT: 'JavaScript',
  TYPESCRIPT: 'TypeScript',
  PYTHON: 'Python',
  JAVA: 'Java',
  C: 'C',
  CPP: 'C++',
  GO: 'Go',
  RUST: 'Rust',
};
