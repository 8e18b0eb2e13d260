// Rete as its guide sets it up, with the classic presets, and nothing that it does not need to show a graph.
import { ClassicPreset, NodeEditor } from 'rete';
import { AreaExtensions, AreaPlugin } from 'rete-area-plugin';
import { ConnectionPlugin, Presets as ConnectionPresets } from 'rete-connection-plugin';
import { Presets, VuePlugin } from 'rete-vue-plugin';
import type { GraphNode } from '../../../../engine/document/types';
import { linksOf } from '../../../../engine/document/wires';

const editor = new NodeEditor();
const area = new AreaPlugin(document.querySelector<HTMLElement>('#editor')!);
const connections = new ConnectionPlugin();
const renderer = new VuePlugin();
connections.addPreset(ConnectionPresets.classic.setup());
renderer.addPreset(Presets.classic.setup());
editor.use(area);
area.use(connections);
area.use(renderer);

const socket = new ClassicPreset.Socket('value');
const portOf = ({ input, key }: { input: string; key?: string | number }): string => `${input}${key ?? ''}`;
const painted = (): Promise<void> => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

/** It has a socket only where a wire ends, and no fields, so it is lighter than our card. */
function reteNode(node: GraphNode): ClassicPreset.Node {
  const made = Object.assign(new ClassicPreset.Node(node.type), { id: node.id });
  made.addOutput('out', new ClassicPreset.Output(socket));
  for (const link of linksOf(node)) made.addInput(portOf(link), new ClassicPreset.Input(socket, link.input));
  return made;
}

/** Gives the time until the graph is painted. Each stage is one batch, with no frame between its parts. */
async function openGraph(text: string): Promise<number> {
  const start = performance.now();
  const nodes: GraphNode[] = JSON.parse(text).nodes;
  const made = new Map(nodes.map((node) => [node.id, reteNode(node)]));
  await Promise.all([...made.values()].map((node) => editor.addNode(node)));
  // Placed before they are wired, so that no wire is drawn twice.
  await Promise.all(nodes.map(({ id, position }) => area.translate(id, { x: position![0], y: position![1] })));
  const wires = nodes.flatMap((node) =>
    linksOf(node).map(
      (link) => new ClassicPreset.Connection(made.get(link.wire.from)!, 'out', made.get(node.id)!, portOf(link)),
    ),
  );
  await Promise.all(wires.map((wire) => editor.addConnection(wire)));
  await AreaExtensions.zoomAt(area, editor.getNodes());
  do await painted();
  while (document.querySelectorAll('[data-testid=connection] path[d*=C]').length < wires.length);
  return performance.now() - start;
}

/** What is on the page: where each node is, and which nodes each wire joins. */
function shownGraph(): { places: [string, number, number][]; wires: string[] } {
  return {
    places: [...area.nodeViews]
      .filter(([, { element }]) => element.querySelector('[data-testid=node]'))
      .map(([id, { position }]) => [id, position.x, position.y]),
    wires: editor
      .getConnections()
      .filter(({ id }) => area.connectionViews.get(id)?.element.querySelector('path'))
      .map(({ source, target }) => `${source} ${target}`),
  };
}

export const peer = { openGraph, shownGraph };
Object.assign(globalThis, { peer });
