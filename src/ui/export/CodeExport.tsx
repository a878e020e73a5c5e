import './CodeExport.css';
import { Download } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { create } from 'zustand';
import { type FormatName, FORMATS, joinLines } from '../../notebook/export/formats';
import { type Listing, recurrenceListing, ruleListing } from '../../notebook/export/listing';
import type { RecurrenceTask, RuleTask } from '../../numerics/tasks/contract';
import { SelectField } from '../fields/SelectField';
import { type Answer, useTask } from '../frame/useTask';
import { CopyButton } from '../numbers/CopyButton';
import { toast } from '../state/toast';
import { download } from './download';
import { linesBlob } from './lines-blob';
import { OUTDATED, useOutdated } from './useOutdated';

const FORMAT_CHOICES = Object.entries(FORMATS).map(([value, { title, group }]) => ({
  value: value as FormatName,
  title,
  group,
}));

/** People write in one language, so all cells share the choice. */
const usePreference = create<{ format: FormatName; arithmetic?: string }>(() => ({ format: 'python' }));

const SHOWN_LINES = 400;

function firstLines(lines: Iterable<string>): { heading: string; body: string; isCut: boolean } {
  const first: string[] = [];
  for (const line of lines) if (first.push(line) > SHOWN_LINES) break;
  const start = first.findIndex((line) => !/^([#%!]|\/\/) /.test(line));
  return {
    heading: start > 0 ? joinLines(first.slice(0, start)) : '',
    body: joinLines(first.slice(start, SHOWN_LINES)),
    isCut: first.length > SHOWN_LINES,
  };
}

/** A rule or a recurrence as source code or data, to read, copy or save. */
function CodeExport({ listing, stale }: { listing: Listing; stale: boolean }): ReactNode {
  const outdated = useOutdated(stale);
  const { format, arithmetic: preferred = '' } = usePreference();
  const arithmetics = useMemo(() => FORMATS[format].arithmetics(listing), [format, listing]);
  const arithmetic = arithmetics.includes(preferred) ? preferred : arithmetics[0];
  const written = useMemo(() => FORMATS[format].write(listing, arithmetic), [format, listing, arithmetic]);
  const shown = useMemo(() => ('lines' in written ? firstLines(written.lines()) : undefined), [written]);

  function save(file: string, lines: Iterable<string>): void {
    if (outdated) toast(`Not saved: ${OUTDATED}.`);
    else void linesBlob(lines, 'text/plain').then((blob) => download(file, blob));
  }

  return (
    <div className="code-export">
      <div className="row">
        <SelectField
          label="Language"
          field="export.format"
          help="Code that runs as it is, or the numbers alone."
          choices={FORMAT_CHOICES}
          value={format}
          onChange={(format) => usePreference.setState({ format })}
        />
        {arithmetics.length > 1 && (
          <SelectField
            label="Arithmetic"
            field="export.arithmetic"
            help="The type of the numbers in the code. The first keeps the most digits."
            choices={arithmetics.map((name) => ({ value: name, title: name }))}
            value={arithmetic}
            onChange={(arithmetic) => usePreference.setState({ arithmetic })}
          />
        )}
        {'lines' in written && (
          <span className="code-actions">
            <CopyButton worded what="the code" stale={stale} text={() => joinLines(written.lines())} />
            <button
              className="quiet accent"
              aria-disabled={outdated}
              onClick={() => save(written.file, written.lines())}
            >
              <Download size={14} aria-hidden />
              Download {written.file}
            </button>
          </span>
        )}
      </div>
      {'refusal' in written && (
        <p className="message error" role="alert">
          {written.refusal}
        </p>
      )}
      {shown && (
        <pre data-stale={outdated} tabIndex={0} role="group" aria-label="Exported code">
          <span className="code-heading">{shown.heading}</span>
          {shown.body}
          {shown.isCut && '⋮'}
        </pre>
      )}
      {shown?.isCut && <p className="remark">These are the first {SHOWN_LINES} lines. Copy and Download give all.</p>}
    </div>
  );
}

export function RuleCode({ rule: { solved, stale } }: { rule: Answer<RuleTask> }): ReactNode {
  const listing = useMemo(() => solved && ruleListing(solved.task, solved.value), [solved]);
  return listing && <CodeExport listing={listing} stale={stale} />;
}

export function RecurrenceCode({ task }: { task: RecurrenceTask | undefined }): ReactNode {
  const { solved, stale } = useTask(task);
  const listing = useMemo(() => solved && recurrenceListing(solved.task, solved.value), [solved]);
  return listing && <CodeExport listing={listing} stale={stale} />;
}
