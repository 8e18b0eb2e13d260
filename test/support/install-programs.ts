// For .ci/run. `npm test` alone skips the tests whose program is missing.
import { aptInstall } from '../../app/build/system-programs';
import { PROGRAMS } from './programs';

const missing = () => Object.entries(PROGRAMS).filter(([, { find }]) => !find());

const packages = missing().map(([, { debian }]) => debian);
if (packages.length) {
  aptInstall(...packages);
  for (const [name] of missing()) console.error(`${name} could not be installed.`);
}
