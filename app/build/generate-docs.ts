import { writeFileSync } from 'node:fs';
import { nodeReference } from './node-reference';
import { nodeTypes } from './node-types';

writeFileSync(new URL('../../docs/nodes.md', import.meta.url), nodeReference());
writeFileSync(new URL('../../nodes/library/node-types.ts', import.meta.url), await nodeTypes());
