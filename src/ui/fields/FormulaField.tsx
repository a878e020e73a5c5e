import type { ReactNode } from 'react';
import { readPoint } from '../../notebook/literals';
import type { Variable } from '../../notebook/slots';
import { useCell } from '../frame/context';
import { Reading } from './Reading';
import { TextField, type TextFieldProps } from './TextField';

interface Props extends TextFieldProps {
  variable: Variable;
  /** Sets fractions at full size. */
  display?: boolean;
}

/** A formula with its typeset reading beside it, unless it is a plain number, fraction or letter. */
export function FormulaField({ variable, display, ...text }: Props): ReactNode {
  const reading = useCell().scope.readFormula(text.value, variable);
  const isPlain = /^\s*(-?\d+\/\d+|[a-z])?\s*$/.test(text.value) || readPoint(text.value);
  return (
    <>
      <TextField completes {...text} />
      {!isPlain && <Reading tex={reading.ok ? (display ? '\\displaystyle ' : '') + reading.tex : undefined} />}
    </>
  );
}
