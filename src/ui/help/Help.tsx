import './Help.css';
import { CircleHelp } from 'lucide-react';
import { Fragment, type ReactNode, useEffect, useRef, useState } from 'react';
import { IconButton } from '../widgets/IconButton';
import { isTyping } from '../widgets/keys';
import { Sheet, SheetSearch } from '../widgets/Sheet';
import { Tabs } from '../widgets/Tabs';
import { HelpLine } from './HelpLine';
import { SHORTCUTS } from './shortcuts';
import { SYNTAX } from './syntax';
import { searchTerms } from './terms';

const COMMAND = /Mac|iPhone|iPad/.test(navigator.userAgent) ? '⌘' : 'Ctrl';

/** The help button and its sheet, and the line of help that any field can call up. */
export function Help(): ReactNode {
  const [open, setOpen] = useState(false);
  /** Where the focus was when a key opened the sheet. */
  const origin = useRef<Element>(null);

  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      const isAsked = event.key === 'F1' || (event.key === '?' && !isTyping(event));
      if (!isAsked || document.querySelector('[role=dialog], [role=menu]')) return;
      event.preventDefault();
      origin.current = document.activeElement;
      setOpen(true);
    }
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, []);

  function returnFocus(event: Event): void {
    if (!(origin.current instanceof HTMLElement)) return;
    event.preventDefault();
    origin.current.focus({ preventScroll: true });
    origin.current = null;
  }

  return (
    <>
      <Sheet
        trigger={<IconButton icon={CircleHelp} label="Help" />}
        title="Help"
        description="Results follow as you type. For a line on any field, rest the mouse on it, tap it or reach it with Tab."
        open={open}
        onOpenChange={setOpen}
        onCloseAutoFocus={returnFocus}
      >
        {() => <Tabs label="Topics" tabs={{ Formulas: <Formulas />, Keyboard: <Keyboard /> }} />}
      </Sheet>
      <HelpLine />
    </>
  );
}

function Formulas(): ReactNode {
  return (
    <>
      <dl className="help-syntax">
        {SYNTAX.map(({ topic, examples, remark }) => (
          <Fragment key={topic}>
            <dt>{topic}</dt>
            <dd>
              {examples.map((example) => (
                <Fragment key={example}>
                  <code>{example}</code>{' '}
                </Fragment>
              ))}
              <small>{remark}</small>
            </dd>
          </Fragment>
        ))}
      </dl>
      <Functions />
    </>
  );
}

function Functions(): ReactNode {
  const [query, setQuery] = useState('');
  const found = searchTerms(query);
  return (
    <div className="help-functions">
      <SheetSearch
        label="Search the functions and constants"
        placeholder="Search the functions: Bessel, error, root, …"
        value={query}
        onChange={setQuery}
      >
        {found.length === 0 ? 'None found' : `${found.length} ${found.length === 1 ? 'name' : 'names'}`}. Arguments
        called <var>z</var> may be complex.
      </SheetSearch>
      <div className="help-columns">
        {[...new Set(found.map(({ group }) => group))].map((group) => (
          <section key={group}>
            <h3>{group}</h3>
            <dl className="help-list">
              {found
                .filter((term) => term.group === group)
                .map(({ usage, meaning }) => (
                  <div key={usage}>
                    <dt>
                      <code>{usage}</code>
                    </dt>
                    <dd>{meaning}</dd>
                  </div>
                ))}
            </dl>
          </section>
        ))}
      </div>
    </div>
  );
}

function Keyboard(): ReactNode {
  return (
    <div className="help-columns">
      {Object.entries(SHORTCUTS).map(([where, rows]) => (
        <section key={where}>
          <h3>{where}</h3>
          <dl className="help-list">
            {rows.map(([combinations, action]) => (
              <div key={action}>
                <dt>
                  {combinations.map((keys) => (
                    <Fragment key={keys}>
                      <kbd>{keys.replace('Ctrl', COMMAND)}</kbd>{' '}
                    </Fragment>
                  ))}
                </dt>
                <dd>{action}</dd>
              </div>
            ))}
          </dl>
        </section>
      ))}
    </div>
  );
}
