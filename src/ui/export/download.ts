/** Long enough for a browser that asks where to save the file before it reads it. */
const KEEP_MS = 60_000;

/** Has the browser save `blob` as a file called `name`. */
export function download(name: string, blob: Blob): void {
  const url = URL.createObjectURL(blob);
  const link = document.createElement('a');
  link.href = url;
  link.download = name;
  link.click();
  setTimeout(() => {
    URL.revokeObjectURL(url);
  }, KEEP_MS);
}
