import { escapeHtml } from '../../../engine/text/escape-html';

/** Many mail programs, chats and course pages cut a longer address. */
const SAFE_LENGTH = 8000;
/** Firefox refuses a longer address. */
const BROWSER_LENGTH = 1_048_576;
const THIS_COMPUTER = /^(127(\.\d+){3}|0\.0\.0\.0|\[::1\]|(.+\.)?localhost)$/;

/** The address at which the Cyclide that runs at `here` opens a graph. */
export function linkTo(here: string, fragment: string, mode?: 'present' | 'embed'): string {
  return new URL(`./${mode ? `?${mode}` : ''}`, here).href + fragment;
}

export function iframeCode(link: string, title: string): string {
  const look = 'width="100%" height="560" style="border: 0" allow="fullscreen" loading="lazy"';
  return `<iframe title="${escapeHtml(title)}" ${look} src="${escapeHtml(link)}"></iframe>`;
}

/** Why the link may not open for whoever gets it. */
export function warningsAbout(link: string): string[] {
  const { hostname } = new URL(link);
  const warnings: string[] = [];
  if (THIS_COMPUTER.test(hostname))
    warnings.push(`Links to ${hostname} work on this computer only. Give your students the HTML file.`);
  if (link.length > BROWSER_LENGTH) warnings.push('This link is too long for some browsers. Send the HTML file.');
  else if (link.length > SAFE_LENGTH)
    warnings.push('This link is very long, and mail or chat may cut it off. The HTML file is safer.');
  return warnings;
}
