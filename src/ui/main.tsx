import './styles/base.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './shell/App';
import { embedded } from './state/address';
import { startOffline, watchForMissingParts } from './state/offline';
import { pool } from './state/pool';
import { startEmbedded, startNotebook } from './state/start';

watchForMissingParts();
pool.prepare();
await (embedded ? startEmbedded() : startNotebook());
createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
if (import.meta.env.PROD && !embedded) void startOffline();
