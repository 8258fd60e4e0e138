/** Each area counts its own things, and only if they are asked for. */
export interface PlatformOverview {
  readonly since: Date;
}
