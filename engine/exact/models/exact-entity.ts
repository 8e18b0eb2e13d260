import type { Form } from '../../models/shared/entity';
import type { Model } from '../../models/shared/model';
import { NotExact } from '../numbers/exact';
import type { ExactBlades } from './exact-blades';

/** An entity with exact coefficients. An intersection also knows its `parts`, and where it is no wedge has only those. */
export class ExactEntity {
  constructor(
    readonly model: Model,
    private readonly held: ExactBlades | undefined,
    readonly form: Form = 'ipns',
    readonly parts?: () => readonly ExactEntity[],
  ) {}

  get hasBlades(): boolean {
    return this.held !== undefined;
  }

  get blades(): ExactBlades {
    if (!this.held) throw new NotExact('This intersection has no blade.');
    return this.held;
  }

  with(blades: ExactBlades): ExactEntity {
    return new ExactEntity(this.model, blades, this.form);
  }

  /** The same figure, as other blades. */
  rewritten(blades: ExactBlades, form = this.form): ExactEntity {
    return new ExactEntity(this.model, blades, form, this.parts);
  }
}
