export type { Profile as User, User as SignedInUser, User as Viewer } from './entities';
