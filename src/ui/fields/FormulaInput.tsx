import './FormulaInput.css';
import { type ComponentProps, type KeyboardEvent, type ReactNode, useId, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { useCell } from '../frame/context';
import { type Completion, completionsAt } from '../help/terms';
import { Float, type Place, placeOf } from '../widgets/Float';
import { Input } from './Input';

interface Offer {
  /** The text that it was made for. Any other change, such as an undo, withdraws it. */
  text: string;
  completions: Completion[];
  chosen: number;
  place: Place;
}

const CARET_KEYS = ['ArrowLeft', 'ArrowRight', 'Home', 'End', 'PageUp', 'PageDown'];

/** An input that offers to finish the name that is being typed. The focus never leaves it. */
export function FormulaInput({ value, onChange, ...props }: ComponentProps<typeof Input>): ReactNode {
  const { scope } = useCell();
  const id = useId();
  const input = useRef<HTMLInputElement>(null);
  const [last, setOffer] = useState<Offer>();
  if (last && last.text !== value) setOffer(undefined);
  const offer = last?.text === value ? last : undefined;
  const withdraw = (): void => setOffer(undefined);

  function type(text: string): void {
    const element = input.current!;
    const caret = element.selectionStart!;
    // Pasted text is left alone, and erasing only widens a list that is open.
    const isKey = text.slice(0, caret - 1) + text.slice(caret) === value || (offer && text.length === value.length - 1);
    const completions = isKey ? completionsAt(text, caret, scope.namesOf('parameter')) : [];
    onChange(text);
    setOffer(completions.length > 0 ? { text, completions, chosen: 0, place: placeOf(element) } : undefined);
  }

  function take({ text, caret }: Completion): void {
    flushSync(() => onChange(text));
    withdraw();
    input.current!.setSelectionRange(caret, caret);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (!offer || event.nativeEvent.isComposing) return;
    const { key, shiftKey } = event;
    const { completions, chosen } = offer;
    const move = (by: number): void =>
      setOffer({ ...offer, chosen: (chosen + by + completions.length) % completions.length });

    if (CARET_KEYS.includes(key)) return withdraw();
    if (key === 'Enter' || (key === 'Tab' && !shiftKey)) take(completions[chosen]);
    else if (key === 'ArrowDown') move(1);
    else if (key === 'ArrowUp') move(-1);
    else if (key === 'Escape') withdraw();
    else return;
    event.preventDefault();
  }

  return (
    <>
      <Input
        {...props}
        ref={input}
        value={value}
        aria-autocomplete="list"
        aria-controls={offer && id}
        aria-activedescendant={offer && `${id}-${offer.chosen}`}
        onChange={type}
        onKeyDown={onKeyDown}
        onPointerDown={withdraw}
        onBlur={withdraw}
      />
      {offer && (
        <Float place={offer.place} side="bottom">
          <div
            id={id}
            className="completions"
            role="listbox"
            aria-label="Completions"
            onMouseDown={(event) => event.preventDefault()}
          >
            {offer.completions.map((completion, index) => (
              <div
                key={completion.usage}
                id={`${id}-${index}`}
                role="option"
                aria-selected={index === offer.chosen}
                onClick={() => take(completion)}
              >
                <code>{completion.usage}</code> <small>{completion.meaning}</small>
              </div>
            ))}
          </div>
        </Float>
      )}
    </>
  );
}
