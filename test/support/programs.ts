import { spawnSync } from 'node:child_process';

const runs = (program: string, ...args: string[]): boolean => spawnSync(program, args).status === 0;

export const PYTHON = process.platform === 'win32' ? 'python' : 'python3';

const answering = (program: string) => (): string | undefined => (runs(program, '--version') ? program : undefined);

/** What the tests of exported code and LaTeX run: how to find each command, and its package in Debian. */
export const PROGRAMS = {
  Python: { find: answering(PYTHON), debian: 'python3' },
  gcc: { find: answering('gcc'), debian: 'gcc' },
  pdfLaTeX: { find: answering('pdflatex'), debian: 'texlive-latex-base' },
  SymPy: {
    // Only the system's own Python sees Debian's package.
    find: () => [PYTHON, '/usr/bin/python3'].find((python) => runs(python, '-c', 'import sympy')),
    debian: 'python3-sympy',
  },
};
