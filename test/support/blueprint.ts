import { builtInApplication } from '../../src/areas';
import { loadBlueprint } from '../../src/server/blueprint';
import { DEFAULT_CONFIG } from '../../src/server/config';

/** The blueprint of the built-in application under a configuration. */
export function blueprintOf(config = DEFAULT_CONFIG) {
  return loadBlueprint(config, builtInApplication(config));
}
