<template>
  <div class="export-panel">
    <p class="muted">Surfaces as triangles, for a 3D printer or a modelling program.</p>
  </div>
</template>
