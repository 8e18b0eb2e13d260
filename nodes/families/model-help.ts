import type { Help, Model } from '../../engine/models/shared/model';
import type { Citation } from '../define/citations';
import { statementOf, type NodeDefinition } from '../define/definition';
import { statementTex } from './statement-tex';

export const summaryIn = ({ topic, summary }: NodeDefinition, model: Model): string =>
  (topic && model.help[topic]?.summary) ?? summary;

function sourceIn({ text, about }: Citation, { cgaCopies }: Model): string | undefined {
  if (about && !cgaCopies) return undefined;
  return about === 'dcga' && cgaCopies !== 2 ? `After ${text}, for DCGA` : text;
}

/** What is true of a node in one model. */
export function helpIn(definition: NodeDefinition, model: Model): Help & { readonly summary: string } {
  const { topic, summary, tex, cgaTex, source } = definition;
  const statement = tex || cgaTex ? undefined : statementOf(definition, {}, model);
  return {
    summary,
    tex: statement ? statementTex(statement, model) : (tex ?? (model.cgaCopies ? cgaTex : undefined)),
    source: source && sourceIn(source, model),
    ...(topic && model.help[topic]),
  };
}
