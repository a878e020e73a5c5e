import { useEffect, useEffectEvent } from 'react';

/** Chromium can pass Escape to a full-screen page, so that it closes a menu without ending the talk. */
const { keyboard } = navigator as { keyboard?: { lock?(codes: string[]): Promise<void>; unlock?(): void } };

/**
 * Fills the screen while mounted, where the browser allows it. It takes the whole document, since menus and dialogs lie
 * outside the cells. `onExit` is called when the browser ends it.
 */
export function useFullScreen(onExit: () => void): void {
  const onChange = useEffectEvent(() => document.fullscreenElement || onExit());
  useEffect(() => {
    const listener = (): unknown => onChange();
    document.addEventListener('fullscreenchange', listener);
    const entered = document.fullscreenEnabled
      ? document.documentElement.requestFullscreen().then(() => keyboard?.lock?.(['Escape']))
      : undefined;
    // A refusal leaves the slides in the window.
    entered?.catch(() => undefined);
    return () => {
      document.removeEventListener('fullscreenchange', listener);
      keyboard?.unlock?.();
      if (document.fullscreenElement) void document.exitFullscreen();
    };
  }, []);
}
