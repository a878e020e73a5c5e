import './SliderControl.css';
import { Pause, Play } from 'lucide-react';
import { type CSSProperties, type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import { flushSync } from 'react-dom';
import type { Slider } from '../../../notebook/slider';
import { useCell } from '../../frame/context';
import { useMovement } from '../../frame/useMovement';
import { useMedium } from '../../present/medium';
import { usePart } from '../../present/usePart';
import { IconButton } from '../../widgets/IconButton';

/** From one end to the other. */
const SWEEP_MS = 8000;
const TICK_MS = 40;

interface Props {
  name: string;
  slider: Slider;
  value: number;
  onChange(text: string): void;
}

export function SliderControl({ name, slider, value, onChange }: Props): ReactNode {
  const [playing, setPlaying] = useState(false);
  // A slider that cannot be seen could not be stopped.
  const isOff = usePart(useCell().id) === 'off';
  const onPaper = useMedium() === 'paper';
  if (playing && (isOff || onPaper)) setPlaying(false);
  const setMoving = useMovement();
  const position = slider.positionOf(value);

  const startOfPlay = useEffectEvent(() => position / slider.steps);
  const playTo = useEffectEvent((fraction: number) => onChange(slider.textAt(Math.round(fraction * slider.steps))));
  useEffect(() => {
    if (!playing) return;
    // The phase runs from 0 to 2: up the slider, and down again.
    let phase = startOfPlay();
    setMoving(true);
    const timer = setInterval(() => {
      phase = (phase + TICK_MS / SWEEP_MS) % 2;
      if (!document.hidden) playTo(Math.min(phase, 2 - phase));
    }, TICK_MS);
    return () => {
      clearInterval(timer);
      setMoving(false);
    };
  }, [playing, setMoving]);

  function grab(): void {
    // At once, so that the end of play does not end the drag as well.
    flushSync(() => setPlaying(false));
    setMoving(true);
  }

  const release = (): void => setMoving(playing);
  const end = (position: number): ReactNode => (
    <span className="caption">{slider.textAt(position).replace('-', '−')}</span>
  );
  return (
    <span className="slider">
      {end(0)}
      <input
        type="range"
        aria-label={name}
        aria-description="Drag it, or use the arrow keys. Every cell that uses this name follows."
        aria-valuetext={String(value)}
        style={{ '--filled': `${(100 * position) / slider.steps}%` } as CSSProperties}
        max={slider.steps}
        value={position}
        onChange={({ target }) => onChange(slider.textAt(target.valueAsNumber))}
        onPointerDown={grab}
        onKeyDown={({ repeat }) => repeat && setMoving(true)}
        onPointerUp={release}
        onPointerCancel={release}
        onKeyUp={release}
        onBlur={release}
      />
      {end(slider.steps)}
      <IconButton
        icon={playing ? Pause : Play}
        label={`${playing ? 'Pause' : 'Play'} ${name}`}
        onClick={() => setPlaying(!playing)}
      />
    </span>
  );
}
