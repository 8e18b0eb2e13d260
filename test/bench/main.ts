import { KERNEL_ROWS } from './kernel';
for (const [name, row] of Object.entries(KERNEL_ROWS))
  if (process.argv.length < 3 || process.argv.includes(name)) {
    const r = await row();
    console.log(name, r.ours.toFixed(2), r.peer.toFixed(2), (r.peer / r.ours).toFixed(1));
  }
