import { readGraphOfAnySize } from '../../engine/document/file';
import { Graph } from '../../engine/document/graph';
import { CyclideError } from '../../engine/error';
import type { CodeExtension } from '../../engine/exact/writing/code-languages';
import { derive, type FormulaRequest } from '../../nodes/exact/derivation';
import { formulaSheet, type FormulaSheet } from '../../nodes/exact/formula-sheet';
import { nodeCode, type NodeCode } from '../../nodes/exact/node-code';

// A worker, since exact work can take seconds. To cancel it is to end the worker.

export interface ExactOrder extends FormulaRequest {
  /** The graph file. */
  readonly text: string;
  /** For code. Without it, the answer is the inspector's sheet. */
  readonly language?: CodeExtension;
}

export type ExactNews =
  { readonly share: number } | { readonly answer: FormulaSheet | NodeCode } | { readonly problem: string };

/** Writing the formulas out is about this much of the work. */
const WRITING = 0.3;

addEventListener('message', ({ data }: MessageEvent<ExactOrder>) => {
  const tell = (news: ExactNews): void => postMessage(news);
  try {
    const derivation = derive(
      new Graph(readGraphOfAnySize(data.text).document),
      { ...data, isForCode: Boolean(data.language) },
      (share) => tell({ share: (1 - WRITING) * share }),
    );
    tell({ answer: data.language ? nodeCode(derivation, data.language) : formulaSheet(derivation) });
  } catch (error) {
    tell({ problem: error instanceof CyclideError ? error.message : `Cyclide has a fault here: ${String(error)}` });
  }
});
