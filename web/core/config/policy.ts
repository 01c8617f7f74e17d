const DIRECTIVES = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  // A library's logo is usually on its own site.
  "img-src 'self' https: http: data:",
  "font-src 'self'",
  // A user may type the address of any DSpace, one on plain HTTP too.
  "connect-src 'self' https: http:",
  // The spreadsheet reader unpacks large files in workers of its own making.
  "worker-src 'self' blob:",
  "frame-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
];

/** The page carries this without `allowedOrigins`, since `frame-ancestors` works only in a header. */
export function contentSecurityPolicy(allowedOrigins?: string[]): string {
  const framing = allowedOrigins ? [["frame-ancestors 'self'", ...allowedOrigins].join(" ")] : [];
  return [...DIRECTIVES, ...framing].join("; ");
}
