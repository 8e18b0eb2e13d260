<template>
  <div class="export-panel">
    <p class="muted">Equations and coefficients, for a paper or a spreadsheet.</p>
  </div>
</template>
