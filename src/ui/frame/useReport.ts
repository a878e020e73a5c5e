import { useEffectEvent, useId, useLayoutEffect } from 'react';
import { enter, type Report } from './activity';
import { useCell } from './context';

/** Tells the cell of messages and of work in hand, for as long as the component is mounted. */
export function useReport(report: Report): void {
  const { activity } = useCell();
  const id = useId();
  const file = useEffectEvent(() => enter(activity, 'reports', id, report));
  const content = JSON.stringify(report);
  useLayoutEffect(() => file(), [content]);
}
