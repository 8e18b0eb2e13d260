/** A field hands over its text when it is left. This has it do so now, before the graph is stored, and keeps the focus. */
export function commitTyping(): void {
  const field = document.activeElement;
  if (!(field instanceof HTMLElement) || !field.matches('input, textarea, [contenteditable=true]')) return;
  field.blur();
  field.focus({ preventScroll: true });
}
