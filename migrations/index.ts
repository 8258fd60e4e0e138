import { Foundation1797811200000 } from './1797811200000-foundation';
import { Queue1797811200500 } from './1797811200500-queue';
import { Accounts1797811201000 } from './1797811201000-accounts';
import { Rooms1797811202000 } from './1797811202000-rooms';
import { Identities1797811203000 } from './1797811203000-identities';
import { Administration1797811204000 } from './1797811204000-administration';
import { PasswordReset1797811205000 } from './1797811205000-password-reset';
import { Problems1797811206000 } from './1797811206000-problems';
import { Exercises1797811207000 } from './1797811207000-exercises';
import { Runs1797811208000 } from './1797811208000-runs';
import { Whiteboard1797811209000 } from './1797811209000-whiteboard';
import { Media1797811210000 } from './1797811210000-media';
import { Recordings1797811211000 } from './1797811211000-recordings';
import { Ai1797811212000 } from './1797811212000-ai';
import { Sessions1797811213000 } from './1797811213000-sessions';
import { Tenants1797811214000 } from './1797811214000-tenants';
import { Records1797811215000 } from './1797811215000-records';
import { Dashboards1797811216000 } from './1797811216000-dashboards';
import { Rules1797811217000 } from './1797811217000-rules';
import { Workspaces1797811218000 } from './1797811218000-workspaces';
import { AgentTokens1797811219000 } from './1797811219000-agent-tokens';
import { Operation1797811220000 } from './1797811220000-operation';
import { Collab1797811221000 } from './1797811221000-collab';
import { Matchmaking1797811222000 } from './1797811222000-matchmaking';
import { StaticAnalysis1797811223000 } from './1797811223000-static-analysis';
import { Training1797811224000 } from './1797811224000-training';
import { Avatars1797811225000 } from './1797811225000-avatars';

/** Every migration. One that has been released is never edited: add another. */
export const migrations = [
  Foundation1797811200000,
  Queue1797811200500,
  Accounts1797811201000,
  Rooms1797811202000,
  Identities1797811203000,
  Administration1797811204000,
  PasswordReset1797811205000,
  Problems1797811206000,
  Exercises1797811207000,
  Runs1797811208000,
  Whiteboard1797811209000,
  Media1797811210000,
  Recordings1797811211000,
  Ai1797811212000,
  Sessions1797811213000,
  Tenants1797811214000,
  Records1797811215000,
  Dashboards1797811216000,
  Rules1797811217000,
  Workspaces1797811218000,
  AgentTokens1797811219000,
  Operation1797811220000,
  Collab1797811221000,
  Matchmaking1797811222000,
  StaticAnalysis1797811223000,
  Training1797811224000,
  Avatars1797811225000,
];
