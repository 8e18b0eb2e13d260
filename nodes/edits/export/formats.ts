import { CyclideError } from '../../../engine/error';
import { writeGlb, writeGltf } from '../../../engine/export/gltf';
import { writeObj } from '../../../engine/export/obj';
import type { Chunks, Piece } from '../../../engine/export/piece';
import { writeStl } from '../../../engine/export/stl';
import { writeSvg } from '../../../engine/export/svg';
import type { Ball } from '../../../engine/geometry/figures/figure';
import { QUALITIES, type QualityName } from '../../../engine/geometry/mesh/quality';
import { during, type Task } from '../../../engine/numeric/task';
import { writeCsv, writeLatex } from '../../format/coefficient-files';
import { gather, type Capacity } from './gathering';
import type { Subject } from './subjects';

export interface ExportRequest {
  readonly subjects: readonly Subject[];
  readonly title: string;
  readonly quality?: QualityName;
  /** Where to cut what is unbounded. */
  readonly ball?: Ball;
  /** A drawing names its figures. */
  readonly showsNames?: boolean;
  /** A node that gives nothing fails the export. Otherwise it is left out with a remark. */
  readonly needsAll?: boolean;
}

export interface Exported {
  readonly chunks: Chunks;
  readonly remarks: readonly string[];
}

export interface ExportFormat {
  readonly mediaType: string;
  /** The parts of an order that make a difference to it. */
  readonly options: readonly ('quality' | 'ball')[];
  write(order: ExportRequest): Task<Exported>;
}

/** Checks a radius that someone typed. Past these, the eighth power of it would overflow or vanish. */
export function checkedRadius(radius: number): number {
  if (!(radius >= 1e-30 && radius <= 1e30)) throw new CyclideError('The radius must be a number from 1e-30 to 1e30.');
  return radius;
}

const EVERYTHING: Capacity = { kinds: ['surface', 'curve', 'points'], otherwise: '' };
const SURFACES: Capacity = {
  kinds: ['surface'],
  otherwise: 'STL holds only surfaces. OBJ and glTF hold curves and points too.',
};
const CURVES: Capacity = {
  kinds: ['curve', 'points'],
  otherwise: 'SVG holds only plane curves and points. Cut a surface with a plane, or export STL, OBJ or glTF.',
};

function geometric(
  mediaType: string,
  capacity: Capacity,
  write: (pieces: readonly Piece[], title: string, showsNames?: boolean) => Task<Chunks>,
): ExportFormat {
  return {
    mediaType,
    options: capacity.kinds.includes('surface') ? ['quality', 'ball'] : ['ball'],
    *write({ subjects, title, quality = 'normal', ball, needsAll, showsNames }) {
      const { pieces, omissions, remarks } = yield* during(
        0,
        0.75,
        gather(subjects, capacity, QUALITIES[quality], ball),
      );
      const reasons = omissions.map(({ reason }) => reason);
      // A group node has several subjects, and has given something if any of them has.
      const gaveNothing = (id: string): boolean =>
        omissions.filter((omission) => omission.id === id).length ===
        subjects.filter((subject) => subject.id === id).length;
      if (!pieces.length || (needsAll && omissions.some(({ id }) => gaveNothing(id))))
        throw new CyclideError(reasons.join('\n') || 'There is nothing to export.');
      const chunks = yield* during(0.75, 1, write(pieces, title, showsNames));
      return { chunks, remarks: [...reasons.map((reason) => `Left out: ${reason}`), ...remarks] };
    },
  };
}

function textual(
  mediaType: string,
  write: (subjects: readonly Subject[], title: string) => Task<Chunks>,
): ExportFormat {
  return {
    mediaType,
    options: [],
    *write({ subjects, title }) {
      return { chunks: yield* write(subjects, title), remarks: [] };
    },
  };
}

function* drawing(pieces: readonly Piece[], title: string, showsNames?: boolean): Task<Chunks> {
  yield 0;
  return [
    writeSvg(
      pieces.filter((piece) => piece.kind !== 'mesh'),
      title,
      showsNames,
    ),
  ];
}

/** By file extension. */
export const EXPORT_FORMATS = {
  stl: geometric('model/stl', SURFACES, (pieces) => writeStl(pieces.filter((piece) => piece.kind === 'mesh'))),
  obj: geometric('model/obj', EVERYTHING, writeObj),
  gltf: geometric('model/gltf+json', EVERYTHING, writeGltf),
  glb: geometric('model/gltf-binary', EVERYTHING, writeGlb),
  svg: geometric('image/svg+xml', CURVES, drawing),
  tex: textual('application/x-tex', writeLatex),
  csv: textual('text/csv', writeCsv),
} as const satisfies Record<string, ExportFormat>;

export type Extension = keyof typeof EXPORT_FORMATS;
