import { MAX_FILE_BYTES } from '../../../engine/text/file-size';

/** Text that the graph must leave to Open, since it would take a link for an equation, and has no limit of size. */
export const isForOpening = (text: string): boolean => text.length > MAX_FILE_BYTES || /^\s*[^\s{]*#graph=/.test(text);
