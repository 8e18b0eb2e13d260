import { createPinia, disposePinia, getActivePinia, setActivePinia } from 'pinia';
import { createApp } from 'vue';
import type { GraphDocument, GraphNode } from '../../../../engine/document/types';
import type { ViewportSettings } from '../../../../engine/document/viewports';
import { ReactiveGraph } from '../../../state/graph/reactive-graph';
import type { SceneItem } from '../../../state/scene-item';
import { useViewports } from '../../../state/viewports';
import { useWorkspace } from '../../../state/workspace';
import { useViewportItems } from '../../viewport/use-viewport-items';

/** One viewport of a copy of a graph. It has stores of its own, so it shows just what the editor would, and alters nothing. */
export class GraphCopy {
  readonly settings: ViewportSettings;
  readonly flat: boolean;
  private readonly stores = createPinia();
  /** Never mounted. It is where the stores look for one another. */
  private readonly app = createApp({});
  private readonly shown: ReturnType<typeof useViewportItems>;

  /** The copy opens the groups that are open in its `original`, and fits nothing that has been fitted there. */
  constructor(document: GraphDocument, viewport = 0, original?: ReactiveGraph) {
    this.inside(() => {
      this.app.use(this.stores);
      useWorkspace().load(document, false);
      if (!original) return;
      useWorkspace().open.reuseLongWorkOf(original);
      useWorkspace().open.enter(original.path);
    });
    this.settings = this.inside(() => useViewports().all[viewport]);
    this.flat = this.inside(() => useViewports().isFlat(this.settings));
    this.shown = this.inside(() => useViewportItems(() => this.settings));
  }

  items(): readonly SceneItem[] {
    return this.inside(() => this.shown.items.value);
  }

  put(node: GraphNode): void {
    this.inside(() => useWorkspace().open.graph.apply([{ kind: 'put', node }]));
  }

  dispose(): void {
    disposePinia(this.stores);
  }

  /** Pinia takes the stores that were last used for the app's, so those must be put back. */
  private inside<T>(work: () => T): T {
    const outer = getActivePinia();
    try {
      return this.app.runWithContext(work);
    } finally {
      setActivePinia(outer);
    }
  }
}
