const MINUTE = 60_000;

/** Close times by how long ago, and others by the calendar, so that two copies from one day can be told apart. */
export function timeText(time: number, now: number): string {
  const minutes = Math.floor((now - time) / MINUTE);
  if (minutes === 0) return 'Just now';
  if (minutes > 0 && minutes < 60) return `${minutes} min ago`;
  const [date, today] = [new Date(time), new Date(now)];
  const hour = date.toLocaleTimeString(undefined, { timeStyle: 'short' });
  const isToday = date.toDateString() === today.toDateString();
  return `${isToday ? 'Today' : date.toLocaleDateString(undefined, { dateStyle: 'medium' })}, ${hour}`;
}

export function sizeText(bytes: number): string {
  return bytes < 999_500 ? `${Math.max(1, Math.round(bytes / 1e3))} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}
