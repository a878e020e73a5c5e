/** Plays, steps and scrubs through runs. Their common clock is the count of evaluations. */
import '../parameter/SliderControl.css';
import { Pause, Play, StepBack, StepForward } from 'lucide-react';
import { type CSSProperties, type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import { IconButton } from '../../widgets/IconButton';
import { counted } from './counts';

/** A long run is played in about so many milliseconds, and a short one slowly enough to follow. */
const WHOLE_MS = 12_000;
const TICK_MS = { least: 90, most: 600 };

interface Props {
  /** The counts at which something happens, ascending. */
  checkpoints: number[];
  /** The evaluations so far; Infinity at the end. */
  clock: number;
  onChange(clock: number): void;
}

export function Transport({ checkpoints, clock, onChange }: Props): ReactNode {
  const [playing, setPlaying] = useState(false);
  const last = checkpoints.length - 1;
  const position = Math.max(
    0,
    checkpoints.findLastIndex((one) => one <= clock),
  );
  const moveTo = (place: number): void => onChange(place >= last ? Infinity : checkpoints[Math.max(0, place)]);

  const tick = Math.max(TICK_MS.least, Math.min(TICK_MS.most, WHOLE_MS / checkpoints.length));
  const advance = useEffectEvent(() => {
    const next = position + Math.max(1, Math.round((checkpoints.length * tick) / WHOLE_MS));
    moveTo(next);
    if (next >= last) setPlaying(false);
  });
  useEffect(() => {
    if (!playing) return;
    const timer = setInterval(() => advance(), tick);
    return () => clearInterval(timer);
  }, [playing, tick]);

  function toggle(): void {
    if (!playing && position >= last) moveTo(0);
    setPlaying(!playing);
  }

  function jump(place: number): void {
    setPlaying(false);
    moveTo(place);
  }

  const text = counted(checkpoints[position] ?? 0, 'evaluation');
  return (
    <span className="transport" role="group" aria-label="Replay">
      <IconButton
        icon={playing ? Pause : Play}
        label={playing ? 'Pause the run' : 'Play the run'}
        disabled={last < 1}
        onClick={toggle}
      />
      <IconButton icon={StepBack} label="Step back" aria-disabled={position <= 0} onClick={() => jump(position - 1)} />
      <IconButton
        icon={StepForward}
        label="Step forward"
        aria-disabled={position >= last}
        onClick={() => jump(position + 1)}
      />
      <span className="slider">
        <input
          type="range"
          aria-label="Evaluations so far"
          aria-valuetext={text}
          style={{ '--filled': `${last > 0 ? (100 * position) / last : 100}%` } as CSSProperties}
          max={Math.max(0, last)}
          value={position}
          onChange={({ target }) => jump(target.valueAsNumber)}
        />
        <span className="caption">{text}</span>
      </span>
    </span>
  );
}
