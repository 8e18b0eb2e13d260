<script setup lang="ts">
const GESTURES = [
  ['Add', 'Double-click the canvas, and type a name, a number or an equation'],
  ['Wire', 'Drag from a socket to a node, or to an empty place'],
  ['Change', 'Drag a number sideways, or click it and type, even pi/2'],
  ['Build on', 'Drag a measure from here to the canvas, or double-click a figure for a point on it'],
  ['Select more', 'Shift+click, or Shift+drag a box'],
  ['Do more', 'Right-click, or press and hold'],
  ['Look around', 'Drag the canvas, and scroll to zoom'],
  ['All shortcuts', 'Press ?'],
];
</script>

<template>
  <div class="part">
    <h2 class="headline">Nothing selected</h2>
    <p class="muted">Click a node to see its shape, its equation and its coefficients.</p>
  </div>
  <section class="part">
    <h3 class="caption">In the graph</h3>
    <dl class="pairs">
      <template v-for="[aim, how] in GESTURES" :key="aim">
        <dt>{{ aim }}</dt>
        <dd>{{ how }}</dd>
      </template>
    </dl>
  </section>
</template>
