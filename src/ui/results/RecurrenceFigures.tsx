import { type ReactNode, useCallback, useMemo } from 'react';
import { digitsOf } from '../../notebook/decimals';
import { recurrenceListing } from '../../notebook/export/listing';
import type { RecurrenceResult, RecurrenceTask } from '../../numerics/tasks/contract';
import { useTask } from '../frame/useTask';
import { type Column, digitsInRange, indexColumn, rightAgainstLargest, rightInRange } from '../numbers/columns';
import type { Draw } from '../plots/Plot';
import { axis, countTicks, marker, thin } from '../plots/style';
import { Tex } from '../widgets/Tex';
import { Indexed } from './Indexed';
import { PlotAndTable } from './PlotAndTable';

const MOST_POINTS = 300;

function drawRecurrence({ alpha, beta }: RecurrenceResult): Draw {
  return (palette) => {
    const trace = (values: RecurrenceResult['alpha'], first: number, yaxis: string): object => {
      const k = thin([...values.keys()].slice(first), MOST_POINTS);
      const line = { color: palette.faint, width: 1 };
      const y = k.map((index) => Number(values[index]));
      return { x: k, y, yaxis, mode: 'lines+markers', line, marker: marker(palette, 0, k.length), hoverinfo: 'x+y' };
    };
    const xaxis = axis(palette, '<i>k</i>', countTicks(alpha.length));
    // beta[0] is the total mass, and has no part in the trend of the rest.
    const betas = trace(beta, 1, 'y');
    if (alpha.length > 1 && alpha.every((value) => digitsOf(value)?.digits === '0')) {
      return {
        data: [betas],
        layout: { xaxis, yaxis: axis(palette, '<i>β<sub>k</sub></i>  (every <i>α<sub>k</sub></i> is 0)') },
      };
    }
    return {
      data: [trace(alpha, 0, 'y2'), betas],
      layout: {
        xaxis,
        yaxis: axis(palette, '<i>β<sub>k</sub></i>', { domain: [0, 0.45], nticks: 4 }),
        yaxis2: axis(palette, '<i>α<sub>k</sub></i>', { domain: [0.55, 1], nticks: 4 }),
      },
    };
  };
}

export function recurrenceColumns(recurrence: RecurrenceResult | undefined): Column[] {
  const { alpha = [], beta = [] } = recurrence ?? {};
  // The alphas are measured against the largest of themselves and the square root of beta[1].
  const scale = Math.sqrt(Math.abs(Number(beta[1] ?? 0)));
  return [
    indexColumn('k', <var>k</var>, alpha.length, 0),
    {
      name: 'alpha',
      heading: <Indexed letter="α" index="k" />,
      values: alpha,
      right: rightAgainstLargest([...alpha, scale], digitsInRange(recurrence)),
    },
    { name: 'beta', heading: <Indexed letter="β" index="k" />, values: beta, right: rightInRange(beta, recurrence) },
  ];
}

/** Computes recurrence coefficients, and shows them as plots and as a table. */
export function RecurrenceFigures({ task }: { task: RecurrenceTask | undefined }): ReactNode {
  const answer = useTask(task);
  const { value, solved } = answer;
  const draw = useMemo(() => value && drawRecurrence(value), [value]);
  const columns = useCallback(() => recurrenceColumns(value), [value]);
  const caption = <Tex>{String.raw`\pi_{k+1} = (t - \alpha_k)\,\pi_k - \beta_k\,\pi_{k-1}`}</Tex>;
  return (
    <PlotAndTable
      answer={answer}
      about={() => solved && recurrenceListing(solved.task, solved.value).about}
      plot={{ title: 'Recurrence', caption, draw }}
      table={{ title: 'Coefficients', columns }}
    />
  );
}
