/** What a picture takes from the page's stylesheet, since it must stand without it. */
import { type Palette, usePalette } from '../plots/palette';

const topRules = (): CSSRule[] =>
  [...document.styleSheets].flatMap((sheet) => {
    try {
      return [...sheet.cssRules];
    } catch {
      return []; // a browser extension's
    }
  });

/** The light colours on white, and type of the usual size, whatever the page has now. */
export function paperPalette(): Palette {
  const roots = topRules().filter((rule) => rule instanceof CSSStyleRule && rule.selectorText === ':root');
  const token = (name: string): string | undefined =>
    roots.map((rule) => (rule as CSSStyleRule).style.getPropertyValue(`--${name}`).trim()).findLast(Boolean);
  const entries = Object.entries(usePalette.getState()).map(([name, now]: [string, unknown]) => {
    const light = Array.isArray(now) ? token(name)?.split(/\s+/) : typeof now === 'string' ? token(name) : undefined;
    return [name, light ?? now];
  });
  const palette = Object.fromEntries(entries) as Palette;
  return { ...palette, scale: 1, paper: '#ffffff', shading: ['#ffffff', ...palette.shading.slice(1)] };
}

function covers(unicodeRange: string, text: string): boolean {
  const codes = [...new Set(text)].map((sign) => sign.codePointAt(0)!);
  return [...unicodeRange.matchAll(/U\+([\dA-F]+)(?:-([\dA-F]+))?/gi)].some(([, from, to = from]) =>
    codes.some((code) => code >= parseInt(from, 16) && code <= parseInt(to, 16)),
  );
}

async function dataUrl(address: URL): Promise<string> {
  if (address.protocol === 'data:') return address.href;
  const response = await fetch(address);
  if (!response.ok) throw new Error('a font could not be loaded');
  const bytes = new Uint8Array(await response.arrayBuffer());
  return `data:font/woff2;base64,${btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))}`;
}

/** Rules that embed those parts of the first of `families` which `text` needs. */
export async function fontFaces(families: string, text: string): Promise<string> {
  const unquoted = (name: string): string => name.replace(/["']/g, '').trim();
  const family = unquoted(families.split(',')[0]);
  const faces = topRules()
    .filter((rule) => rule instanceof CSSFontFaceRule)
    .filter(({ style }) => unquoted(style.getPropertyValue('font-family')) === family)
    .filter(({ style }) => covers(style.getPropertyValue('unicode-range'), text));
  const embedded = faces.map(async ({ style, parentStyleSheet }) => {
    const [, source] = /url\(["']?([^"')]+)/.exec(style.getPropertyValue('src'))!;
    const url = await dataUrl(new URL(source, parentStyleSheet?.href ?? document.baseURI));
    const kept = ['font-style', 'font-weight', 'unicode-range'].map(
      (name) => `${name}:${style.getPropertyValue(name)}`,
    );
    return `@font-face{font-family:'${family}';${kept.join(';')};src:url(${url}) format('woff2')}`;
  });
  return (await Promise.all(embedded)).join('\n');
}
