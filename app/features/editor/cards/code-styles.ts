import { StyleModule } from 'style-mod';

// CodeMirror writes its styles into a <style> element, which a host's policy such as `default-src 'self'` blocks. It has
// no option for anything else outside a shadow root. A constructed sheet is allowed under every policy.

const sheet = new CSSStyleSheet();
let mounted = '';

/** Every editor here has the same styles, and gives all of them each time. */
function mountInSheet(_root: unknown, modules: StyleModule | readonly StyleModule[]): void {
  const rules = [modules]
    .flat()
    .map((module) => module.getRules())
    .join('\n');
  if (rules !== mounted) sheet.replaceSync((mounted = rules));
}

document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
StyleModule.mount = mountInSheet;
