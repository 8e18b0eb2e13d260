<template>
  <div class="export-panel">
    <p class="muted">Curves that lie in one plane, as a drawing.</p>
  </div>
</template>
