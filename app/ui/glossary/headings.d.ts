declare module '*.md?headings' {
  const headings: readonly string[];
  export default headings;
}
