/**
 * The page may ask no other host for anything, and may not evaluate text as code. Plotly, KaTeX and Radix need inline
 * styles; heatmaps and the fonts of an exported picture need `data:`, and image export `blob:`.
 * A sandboxed frame can start a worker only from a `blob:`.
 *
 * The build writes it into the page, so that it holds on any host, and our own server sends it as a header, which
 * binds the workers too.
 */
export const CONTENT_SECURITY_POLICY = [
  "default-src 'self'",
  "worker-src 'self' blob:",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self' data:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');
