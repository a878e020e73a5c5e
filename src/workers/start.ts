let loader: string | undefined;

/** Messages that come while the module loads would be lost, so they are kept for it. */
const loaderOf = (address: string): string => `
  const early = [];
  onmessage = ({ data }) => early.push(data);
  import(${JSON.stringify(address)}).then(() => {
    onmessage = null;
    for (const data of early) dispatchEvent(new MessageEvent('message', { data }));
  }, reportError);`;

export function startWorker(script: string): Worker {
  if (origin !== 'null') return new Worker(script, { type: 'module' });
  // A sandboxed frame has no origin, and may start no worker from an address. A worker of its own making may load one.
  const source = loaderOf(new URL(script, location.href).href);
  loader ??= URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
  return new Worker(loader);
}
