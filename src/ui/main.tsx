import './styles/base.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { prepareViews } from './cells/useViews';
import { App } from './shell/App';
import { embedded } from './state/address';
import { startOffline, watchForMissingParts } from './state/offline';
import { pool } from './state/pool';
import { startEmbedded, startNotebook } from './state/start';
import { useNotebook } from './state/store';

watchForMissingParts();
pool.prepare();
await (embedded ? startEmbedded() : startNotebook());
await prepareViews(useNotebook.getState().notebook.cells);
createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
if (import.meta.env.PROD && !embedded) void startOffline();
