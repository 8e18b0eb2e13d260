import { computed, markRaw, ref, shallowReactive, shallowRef } from 'vue';
import { Graph, type Change, type Edit } from '../../../engine/document/graph';
import { History } from '../../../engine/document/history';
import type { GraphDocument, GraphNode, GraphSettings, Viewing } from '../../../engine/document/types';
import { linksOf } from '../../../engine/document/wires';
import type { Model } from '../../../engine/models/shared/model';
import type { NodeDefinition } from '../../../nodes/define/definition';
import { findDefinition } from '../../../nodes/families/catalogue';
import { registryOf, type Registry } from '../../../nodes/registry';
import { Evaluation } from '../../../nodes/runtime/evaluation';
import { definitionOf, groupRunBy, isBoundary } from '../../../nodes/runtime/groups';
import type { NodeResult } from '../../../nodes/runtime/node-result';
import { drawnOutputsOf, isVisible, type DrawnOutput } from '../../../nodes/runtime/visibility';
import { reuseIfEqual } from '../../ui/reuse-if-equal';
import { BackgroundWork } from './background-work';
import { GroupPath } from './group-path';
import { UnsavedEdits } from './unsaved-edits';

const PLACEMENT = ['position', 'size', 'collapsed'] as const;
const sourcesOf = (node: GraphNode): string => JSON.stringify(linksOf(node).map(({ wire }) => wire.from));

/**
 * A graph with its history and its evaluation, as Vue sees them. Each node is tracked by itself, so that an edit wakes
 * only the components that read what it touched.
 */
export class ReactiveGraph {
  readonly graph: Graph;
  /** Absent where nodes finish their work at once, as in a copy for export. */
  readonly work?: BackgroundWork;
  readonly #history: History;
  readonly #evaluation: Evaluation;
  readonly #nodes = shallowReactive(new Map<string, GraphNode>());
  /** For each node, a count that moves whenever its result may have. */
  readonly #revisions = shallowReactive(new Map<string, number>());
  #revision = 0;
  /** Moves when nodes come or go, are rewired, or are shown or hidden: whatever can change what is visible. */
  readonly #structure = ref(0);
  /** Moves with the structure, and when nodes move or change their size. */
  readonly #arrangement = ref(0);
  readonly #path: GroupPath;
  readonly #ids = computed<string[]>((before) => {
    void this.#structure.value;
    return reuseIfEqual(
      before,
      this.graph.nodesIn(this.scope).map(({ id }) => id),
    );
  });
  readonly #recomputed = new Set<string>();
  #step: unknown;
  readonly #settings;
  readonly #viewing;
  readonly #changes = ref(0);
  readonly #undos = ref(0);
  readonly #steps = shallowReactive({ canUndo: false, canRedo: false });
  readonly #unsaved: UnsavedEdits;

  constructor({ viewports, pinned, ...document }: GraphDocument, worksInBackground = false) {
    markRaw(this);
    this.#viewing = shallowRef<Viewing>({ viewports, pinned });
    this.graph = new Graph(document);
    this.#history = new History(this.graph);
    this.#evaluation = new Evaluation(this.graph);
    if (worksInBackground) this.work = new BackgroundWork(this.#evaluation);
    this.#evaluation.onCompute = (id) => this.#recomputed.add(id);
    this.#evaluation.onInvalidate = (ids) => {
      this.#revision++;
      for (const id of ids) this.#revisions.set(id, this.#revision);
    };
    for (const node of this.graph.nodes()) this.#nodes.set(node.id, node);
    this.#settings = shallowRef(this.graph.settings);
    this.#path = new GroupPath(this.graph);
    this.#unsaved = new UnsavedEdits(this.graph);
    this.graph.subscribe((change) => this.#follow(change));
  }

  reuseLongWorkOf(original: ReactiveGraph): void {
    this.#evaluation.reuseLongWorkOf(original.#evaluation);
  }

  get settings(): GraphSettings {
    return this.#settings.value;
  }

  get viewing(): Viewing {
    return this.#viewing.value;
  }

  /** Moves whenever `toDocument` would give something else. */
  get changes(): number {
    return this.#changes.value;
  }

  get fileModel(): Model {
    return this.registry.modelOrDefault(this.settings.model);
  }

  get registry(): Registry {
    return registryOf(this.graph);
  }

  get size(): number {
    return this.ids.length;
  }

  /** The nodes of the group that is open, or else those outside all groups. */
  get ids(): string[] {
    return this.#ids.value;
  }

  get path(): readonly string[] {
    return this.#path.ids.value;
  }

  /** The name of the group that is open. */
  get scope(): string | undefined {
    return this.#path.scope.value;
  }

  get arrangement(): number {
    return this.#arrangement.value;
  }

  get edited(): boolean {
    return this.#unsaved.exist;
  }

  /** Moves whenever a step is taken back. */
  get undos(): number {
    return this.#undos.value;
  }

  get canUndo(): boolean {
    return this.#steps.canUndo;
  }

  get canRedo(): boolean {
    return this.#steps.canRedo;
  }

  node(id: string): GraphNode | undefined {
    return this.#nodes.get(id);
  }

  result(id: string): NodeResult {
    this.#revisions.get(id);
    return this.#evaluation.result(id);
  }

  definitionOf(id: string): NodeDefinition | undefined {
    const node = this.node(id);
    // A group node's sockets change with the group, and an Item's with its wires. So do their results.
    if (node && (groupRunBy(node) !== undefined || findDefinition(node.type)?.outputs.out?.typeFrom))
      this.#revisions.get(id);
    return node && definitionOf(this.graph, node);
  }

  modelOf(id: string): Model {
    this.#revisions.get(id);
    return this.#evaluation.modelOf(id);
  }

  isVisible(id: string): boolean {
    void this.#structure.value;
    return this.graph.node(id) !== undefined && isVisible(this.graph, id);
  }

  drawnOutputsOf(id: string): DrawnOutput[] {
    void this.#structure.value;
    return drawnOutputsOf(this.graph, this.node(id)!).map((figure) => ({
      ...figure,
      look: this.node(figure.look.id)!,
    }));
  }

  /** The given nodes, and all that their results need. */
  upstream(ids: readonly string[]): Set<string> {
    void this.#structure.value;
    return this.#evaluation.upstream(ids);
  }

  /** The nodes that the watched ones need, and those of them that have been computed since the last edit. */
  activity(watched: readonly string[]): { needed: ReadonlySet<string>; recomputed: ReadonlySet<string> } {
    void this.changes;
    for (const id of watched) this.result(id);
    return { needed: this.upstream(watched), recomputed: new Set(this.#recomputed) };
  }

  /** Opens the last of these group nodes, each of which is inside the one before. It stops at one that is not. */
  enter(path: readonly string[]): void {
    const callers = this.#path.follow(path);
    if (callers) this.#evaluation.enter(callers);
  }

  /** Calls with the same `gesture` token make one undo step. */
  perform(edits: readonly Edit[], gesture?: unknown): void {
    this.#history.perform(edits, this.#step ?? gesture);
    this.#countSteps();
  }

  /** All that `work` performs is one undo step, and each edit in it sees the ones before. */
  inOneStep<T>(work: () => T, gesture: unknown = {}): T {
    const outer = this.#step;
    this.#step ??= gesture;
    try {
      return work();
    } finally {
      this.#step = outer;
    }
  }

  /** Replaces one node by a changed copy. */
  update(id: string, change: (node: GraphNode) => GraphNode, gesture?: unknown): void {
    const node = this.graph.node(id);
    if (node) this.perform([{ kind: 'put', node: change(node) }], gesture);
  }

  configure(settings: Partial<GraphSettings>, gesture?: unknown): void {
    this.perform([{ kind: 'settings', settings: { ...this.graph.settings, ...settings } }], gesture);
  }

  /** Takes back a gesture that is under way, and leaves nothing to redo. */
  cancel(gesture: unknown): void {
    this.#history.cancel(gesture);
    this.#countSteps();
  }

  takeBackLast(): void {
    this.#history.takeBackLast();
    this.#undos.value++;
    this.#countSteps();
  }

  look(viewing: Viewing): void {
    this.#viewing.value = { ...this.#viewing.value, ...viewing };
    this.#changes.value++;
  }

  toDocument(): GraphDocument {
    return { ...this.graph.toDocument(), ...this.#viewing.value };
  }

  undo(): void {
    this.#history.undo();
    this.#undos.value++;
    this.#countSteps();
  }

  redo(): void {
    this.#history.redo();
    this.#countSteps();
  }

  markSaved(): void {
    this.#unsaved.markSaved();
  }

  #countSteps(): void {
    this.#steps.canUndo = this.#history.canUndo;
    this.#steps.canRedo = this.#history.canRedo;
  }

  #follow({ ids }: Change): void {
    this.#recomputed.clear();
    for (const id of ids) {
      const before = this.#nodes.get(id);
      const after = this.graph.node(id);
      if (after) this.#nodes.set(id, after);
      else this.#nodes.delete(id);

      const replaced = !before || !after || before.type !== after.type || before.group !== after.group;
      const isRestructured =
        replaced ||
        before.view?.visible !== after.view?.visible ||
        sourcesOf(before) !== sourcesOf(after) ||
        (isBoundary(after) && (before.label !== after.label || before.inputs?.type !== after.inputs?.type));
      if (isRestructured) this.#structure.value++;
      if (isRestructured || PLACEMENT.some((field) => before[field] !== after[field])) this.#arrangement.value++;
    }
    this.#unsaved.follow(ids);
    this.#settings.value = this.graph.settings;
    this.#changes.value++;
    this.enter(this.path);
  }
}
