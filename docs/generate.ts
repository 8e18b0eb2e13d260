import { writeFileSync } from 'node:fs';
import { nodeReference } from './node-reference';

writeFileSync(new URL('nodes.md', import.meta.url), nodeReference());
