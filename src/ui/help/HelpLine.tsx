import { type ReactNode, useEffect, useState } from 'react';
import { Float, type Place, placeOf } from '../widgets/Float';

/** A pointer that only passes over a field calls up nothing. */
const HOVER_MS = 600;

/** The control with a line of help that an event is about: its target, or the one that a label names. */
function controlOf({ target }: Event): Element | undefined {
  if (!(target instanceof Element)) return undefined;
  return (target.closest('label')?.control ?? target).closest('[aria-description]') ?? undefined;
}

/**
 * Shows a control's `aria-description`, which screen readers say by themselves, above it: under a resting mouse, and
 * when a key or a finger gives it the focus. The next key puts it away.
 */
export function HelpLine(): ReactNode {
  const [line, setLine] = useState<{ text: string | null; place: Place }>();

  useEffect(() => {
    let timer: number | undefined;
    let hovered: Element | undefined;
    let pointer: string | undefined;

    function show(control?: Element): void {
      clearTimeout(timer);
      setLine(
        control?.isConnected ? { text: control.getAttribute('aria-description'), place: placeOf(control) } : undefined,
      );
    }

    function onMove(event: PointerEvent): void {
      const control = controlOf(event);
      if (event.pointerType !== 'mouse' || control === hovered) return;
      hovered = control;
      show();
      if (control && event.buttons === 0) timer = window.setTimeout(() => show(control), HOVER_MS);
    }

    function onPress(event: PointerEvent | KeyboardEvent): void {
      pointer = 'pointerType' in event ? event.pointerType : undefined;
      show();
    }

    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    document.addEventListener('pointermove', onMove, options);
    document.addEventListener('pointerdown', onPress, options);
    document.addEventListener('keydown', onPress, options);
    document.addEventListener('focusin', (event) => pointer !== 'mouse' && show(controlOf(event)), options);
    document.addEventListener('click', (event) => pointer === 'touch' && show(controlOf(event)), options);
    document.addEventListener('focusout', () => show(), options);
    // A keyboard on a screen may send no keys.
    document.addEventListener('beforeinput', () => show(), options);
    return () => {
      listening.abort();
      clearTimeout(timer);
    };
  }, []);

  return (
    line && (
      <Float place={line.place} side="top">
        <p className="help-line" aria-hidden>
          {line.text}
        </p>
      </Float>
    )
  );
}
