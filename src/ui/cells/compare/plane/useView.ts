import { useState } from 'react';
import type { PlacedPole } from '../../../../notebook/cells/compare/positions';
import type { Span } from '../../../../numerics/tasks/contract';
import { useHeld } from '../../../widgets/useHeld';
import { fitView, type Point, type View } from './viewport';

interface Steering {
  view: View | undefined;
  /** Takes the view over, until `fit` is called or the support changes. */
  setView(view: View): void;
  fit(): void;
}

/** The view fits the support and the nearest poles until the user takes it over. It never changes while `hold`. */
export function useView(support: Span | undefined, poles: PlacedPole[], marks: Point[], hold: boolean): Steering {
  const fitted = useHeld(support && { view: fitView(support, poles, marks), support: support.join() }, hold);
  const [own, setOwn] = useState<{ view: View; support: string | undefined }>();
  return {
    view: own && own.support === fitted?.support ? own.view : fitted?.view,
    setView: (view) => setOwn({ view, support: fitted?.support }),
    fit: () => setOwn(undefined),
  };
}
