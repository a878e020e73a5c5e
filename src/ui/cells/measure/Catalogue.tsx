import './Catalogue.css';
import { BookOpen } from 'lucide-react';
import { type KeyboardEvent, memo, type ReactNode, useRef, useState } from 'react';
import { formulaReader } from '../../../notebook/formulas';
import { exampleOf, family as familyForm } from '../../../notebook/measures/family';
import { searchCatalogue } from '../../../notebook/measures/search';
import type { Family } from '../../../numerics/measures/catalogue';
import { useCell } from '../../frame/context';
import { QUIET, useTask } from '../../frame/useTask';
import { nameTex } from '../../widgets/nameTex';
import { Sheet, SheetGroup, SheetSearch } from '../../widgets/Sheet';
import { Tex } from '../../widgets/Tex';
import { useVisible } from '../../widgets/useVisible';
import { Thumbnail } from './Thumbnail';
import { WeightReading } from './WeightReading';

interface Props {
  /** The id of the cell's family, if it has one. */
  chosen: string;
  onChoose(id: string): void;
}

export function Catalogue({ chosen, onChoose }: Props): ReactNode {
  const trigger = (
    <button className="quiet accent catalogue-button">
      <BookOpen size={14} aria-hidden /> Catalogue
    </button>
  );
  return (
    <Sheet
      trigger={trigger}
      title="Catalogue"
      description="Named measures, each drawn with the parameters that it starts with."
    >
      {(close) => (
        <Entries
          chosen={chosen}
          onChoose={(id) => {
            onChoose(id);
            close();
          }}
        />
      )}
    </Sheet>
  );
}

/** The arrow keys walk from the search field through the entries, and back. */
function walk(event: KeyboardEvent<HTMLElement>): void {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!step) return;
  event.preventDefault();
  const stops = [...event.currentTarget.querySelectorAll<HTMLElement>('input, button')];
  stops[stops.indexOf(event.target as HTMLElement) + step]?.focus();
}

function Entries({ chosen, onChoose }: Props): ReactNode {
  const [query, setQuery] = useState('');
  const found = searchCatalogue(query);

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || !query.trim() || found.length === 0) return;
    // Or the key would go on to press the button that takes the focus back.
    event.preventDefault();
    onChoose(found[0].id);
  }

  return (
    <div onKeyDown={walk}>
      <SheetSearch
        label="Search the catalogue"
        placeholder="A name or a use: Jacobi, chemistry, …"
        value={query}
        onChange={setQuery}
        onKeyDown={onKeyDown}
      >
        {found.length === 0
          ? 'None. Any other weight can be typed.'
          : `${found.length} ${found.length === 1 ? 'measure' : 'measures'}`}
        {query.trim() && found.length > 0 && `; Enter takes ${found[0].title}`}
      </SheetSearch>
      {[...new Set(found.map(({ group }) => group))].map((group) => (
        <SheetGroup key={group} title={group}>
          {found
            .filter((family) => family.group === group)
            .map((family) => (
              <button
                key={family.id}
                className="sheet-entry family"
                aria-current={family.id === chosen}
                onClick={() => onChoose(family.id)}
              >
                <Entry family={family} />
              </button>
            ))}
        </SheetGroup>
      ))}
    </div>
  );
}

const Entry = memo(function Entry({ family }: { family: Family }): ReactNode {
  const { title, use, weight, on, discrete, parameters } = family;
  const read = formulaReader(parameters.map(({ name }) => name));
  return (
    <>
      <Sketch family={family} />
      <strong>{title}</strong>
      <WeightReading name="w" {...{ weight, on, discrete, read }} />
      <span>{use}</span>
      <small>
        {parameters.map(({ name, example, requires }, index) => {
          const value = read(example, 'none');
          return (
            <span key={name}>
              {index > 0 && ', '}
              <Tex>{`${nameTex(name)} = ${value.ok ? value.tex : example}`}</Tex>
              {requires && ` (${requires[1].replaceAll('-', '−').replace('pi', 'π')})`}
            </span>
          );
        })}
      </small>
    </>
  );
});

/** Computed when it comes into view. */
function Sketch({ family }: { family: Family }): ReactNode {
  const element = useRef<HTMLSpanElement>(null);
  const measure = familyForm.spec(exampleOf(family), useCell().scope);
  const { value } = useTask(useVisible(element) ? { task: 'measure', measure } : undefined, QUIET);
  return (
    <span className="sketch" ref={element}>
      {value && <Thumbnail measure={value} />}
    </span>
  );
}
