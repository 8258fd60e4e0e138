export type { User, User as SignedInUser, User as Viewer } from './entities';
