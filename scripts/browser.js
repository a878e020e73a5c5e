/** Finds the browser for the end-to-end tests, or installs one. */
import { spawnSync } from 'node:child_process';
import { accessSync, constants, existsSync, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe'];

/** Where Chrome installs itself on systems that do not put it on PATH. */
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

const ADVICE = `The browser tests need Chrome or Chromium, and none was found or could be installed. Do one of these:
  sudo apt-get install chromium                  (Debian)
  npx playwright install --with-deps chromium    (macOS, Windows, Ubuntu)
  set CHROME_PATH to the browser's executable
Then run the tests again.`;

/**
 * The browser named by CHROME_PATH, else one on PATH, in a usual place or in Playwright's cache, else a new one.
 * @returns {string} The path of its executable. Throws, saying what to run, when there is none.
 */
export function requireBrowser() {
  const chosen = process.env.CHROME_PATH;
  if (chosen && !isExecutable(chosen)) throw new Error(`CHROME_PATH is ${chosen}, which is not an executable file.`);
  const browser = chosen || find() || install();
  if (!browser) throw new Error(ADVICE);
  return browser;
}

/** @returns {string | undefined} */
function find() {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const onPath = COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command)));
  return [...onPath, ...USUAL_PLACES, chromium.executablePath()].find(isExecutable);
}

/** @returns {string | undefined} */
function install() {
  console.error('No Chrome or Chromium found: installing one for the browser tests.');
  if (process.getuid?.() === 0 && existsSync('/etc/debian_version')) {
    run('apt-get update && apt-get install --yes --no-install-recommends chromium');
  } else {
    run('npx playwright install --no-shell chromium');
  }
  return find();
}

/** @param {string} command */
function run(command) {
  spawnSync(command, { shell: true, stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } });
}

/** @param {string} path */
function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** Playwright turns these off itself, but Chromium heeds only the last such list. */
const FEATURES_OFF_FOR_PLAYWRIGHT = [
  'AimEnabled',
  'AvoidCorsURLLoaderRestartOnRedirect',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsFirstBalancedModeAutoEnable',
  'HttpsUpgrades',
  'LensOverlay',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PaintHolding',
  'PreconnectToSearch',
  'SuppressFullscreenFromUnfocusedView',
  'ThirdPartyStoragePartitioning',
];

/** The address bar's own pages, which cost each new window over a second of processor time. */
const ADDRESS_BAR_FEATURES = ['WebUIOmniboxPopup', 'WebUIOmniboxAimPopup'];

/** These keep the browser itself off the network, and quiet. */
export const BROWSER_FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  `--disable-features=${[...FEATURES_OFF_FOR_PLAYWRIGHT, ...ADDRESS_BAR_FEATURES]}`,
];
