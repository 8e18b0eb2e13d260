// For .ci/run. Outside CI, `npm test` skips the tests whose program is missing.
import { aptInstall } from '../../app/build/system-programs';
import { programFor } from '../browser/other-browsers/programs';
import { PROGRAMS } from './programs';

const missing = () => Object.entries(PROGRAMS).filter(([, { find }]) => !find());

const packages = missing().map(([, { debian }]) => debian);
if (packages.length) aptInstall(...packages);

const failed = [
  ...missing().map(([name]) => name),
  ...(['Firefox', 'WebKit'] as const).filter((name) => !programFor(name)),
];
if (failed.length) {
  console.error(`The tests need ${failed.join(', ')}, which could not be installed.`);
  process.exitCode = 1;
}
