import type { ReportedError } from '../calls/result';

/** An upstream's errors, by their place in its answer. */
export class ErrorTree {
  /** Those whose path ends here. */
  readonly own: ReportedError[] = [];
  /** Those whose path ends here or leads through here, in the upstream's order. */
  readonly all: ReportedError[] = [];
  private readonly branches = new Map<string | number, ErrorTree>();

  /** An error whose path starts with none of the root fields' keys counts as having none. */
  static of(errors: readonly ReportedError[], rootKeys: readonly string[]): ErrorTree {
    const root = new ErrorTree();
    for (const error of errors) {
      const path = rootKeys.some((key) => key === error.path?.[0]) ? error.path : undefined;
      let tree = root;
      for (const key of path ?? []) {
        const branch = tree.branches.get(key) ?? new ErrorTree();
        tree.branches.set(key, branch);
        branch.all.push(error);
        tree = branch;
      }
      tree.own.push(error);
    }
    return root;
  }

  at(key: string | number): ErrorTree | undefined {
    return this.branches.get(key);
  }
}
