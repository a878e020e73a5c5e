let loader: string | undefined;

export function startWorker(script: string): Worker {
  if (origin !== 'null') return new Worker(script, { type: 'module' });
  // A sandboxed frame has no origin, and may start no worker from an address. A worker of its own making may load one.
  const source = `importScripts(${JSON.stringify(new URL(script, location.href).href)});`;
  loader ??= URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
  return new Worker(loader);
}
