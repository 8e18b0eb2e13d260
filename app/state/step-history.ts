import { watch } from 'vue';
import { usePresentation } from './presentation';
import { addressAt, pointAddressAgain, stepInAddress } from './storage/address';
import { attempt } from './storage/tab-storage';
import { useWorkspace } from './workspace';

/** What the history's entries share for as long as one graph stays open. A draft's id will not do: a link has none. */
export const visitInHistory = (): unknown => history.state?.visit;

/** Gives each step of a presentation its entry in the browser's history, so that Reload keeps it and Back goes to the last. */
export function keepStepInHistory(): void {
  const [workspace, presentation] = [useWorkspace(), usePresentation()];
  const stepOnShow = (): number | undefined => (presentation.active ? presentation.index : undefined);
  let visit = visitInHistory() ?? Math.random();

  function write(how: 'pushState' | 'replaceState', step: number | undefined): void {
    const address = step === stepInAddress() ? location.href : addressAt(step);
    // A frame's entries would be in the way of its page's Back. A browser may refuse, as when a key is held down.
    attempt(() => history[window === top ? how : 'replaceState']({ ...history.state, visit }, '', address));
  }

  write('replaceState', stepOnShow());
  watch([() => presentation.copy?.original ?? workspace.open, stepOnShow], ([graph, step], [graphBefore]) => {
    if (graph !== graphBefore) {
      visit = Math.random();
      write('replaceState', undefined);
    }
    if (step !== stepInAddress()) write('pushState', step);
  });

  addEventListener('popstate', () => {
    // A link that has just been followed has no visit yet.
    if (visitInHistory() === undefined) return;
    // The entry is another graph's, and says how to open it.
    if (visitInHistory() !== visit) return location.reload();
    pointAddressAgain();
    const step = stepInAddress();
    if (step === undefined && !presentation.standalone) presentation.end();
    else if (presentation.active) presentation.index = step ?? 0;
    else presentation.beginInWindow(step);
  });
}
