import './Share.css';
import { type ReactNode, useState } from 'react';
import { shownTitle } from '../../notebook/document';
import { LONGEST_LINK, parseFragment } from '../../notebook/files/link';
import { CopyButton } from '../numbers/CopyButton';
import { embedLinkTo, linkTo } from '../state/address';
import { saveOpenNotebook } from '../state/files';
import { useLibrary } from '../state/library';
import { useNotebook } from '../state/store';
import { Sheet } from '../widgets/Sheet';
import { QR_CHARACTERS, QrCode } from './QrCode';
import { useFragment } from './useFragment';

/** Past about this, mail, chat and course systems begin to cut links. */
const SAFE_LINK = 8000;

export function Share(): ReactNode {
  return (
    <Sheet
      trigger={<button className="quiet">Share</button>}
      title="Share"
      description="Nothing is uploaded. Whoever opens the link gets a copy of their own."
    >
      {() => <Links />}
    </Sheet>
  );
}

const attribute = (text: string): string => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

function Links(): ReactNode {
  const title = useNotebook(({ notebook }) => notebook.title);
  const source = useLibrary(({ open }) => open.source ?? '');
  const isLesson = parseFragment(source)?.type === 'lesson';
  const whole = useFragment(0);
  const fragment = isLesson ? source : whole;
  if (fragment === undefined) return <p className="share remark">Making the link…</p>;

  const link = linkTo(fragment);
  const length = `${link.length.toLocaleString('en-US')} characters`;
  const fileOffer = (
    <button className="link" onClick={saveOpenNotebook}>
      Save to a file
    </button>
  );
  if (!fragment || link.length > LONGEST_LINK) {
    return (
      <div className="share">
        <p className="message warning">This notebook is too large for a link that browsers will open. {fileOffer}</p>
      </div>
    );
  }

  const frame = `<iframe src="${attribute(embedLinkTo(fragment))}" title="${attribute(shownTitle(title))}" width="100%" height="720" style="border: 0"></iframe>`;
  return (
    <div className="share">
      <div>
        <h3>{isLesson ? 'Link to this lesson' : 'Link'}</h3>
        <CopyLine label="Link" what="the link" text={link} />
        <p className="remark">
          {isLesson
            ? 'It opens the lesson as it comes with Quadrille. Once you change the lesson, the link holds your version.'
            : `It holds the whole notebook as it is now, in ${length}. Later changes need a new link.`}
          {link.length > QR_CHARACTERS && ' That is too long for a QR code.'}
        </p>
        {link.length > SAFE_LINK && (
          <p className="message warning">Some mail and chat programs cut a link of this length. {fileOffer}</p>
        )}
        {/^(localhost|127\.[\d.]+|\[::1\])$/.test(location.hostname) && (
          <p className="message warning">
            This address leads to your own computer. For other people, host Quadrille on a web server, or send a file.
          </p>
        )}
        <h3>In a course page</h3>
        <CopyLine label="HTML for a course page" what="the HTML" text={frame} />
        <p className="remark">
          The cells alone, with live controls. It stores nothing in the reader’s browser.{' '}
          <a href={embedLinkTo(fragment)} target="_blank" rel="noreferrer">
            Preview
          </a>
        </p>
      </div>
      {link.length <= QR_CHARACTERS && <EnlargeableQrCode link={link} />}
    </div>
  );
}

function EnlargeableQrCode({ link }: { link: string }): ReactNode {
  const [large, setLarge] = useState(false);
  return (
    <button className="share-code" aria-pressed={large} onClick={() => setLarge(!large)}>
      <QrCode text={link} />
      <span className="remark">{large ? 'Click to go back' : 'Enlarge for the room'}</span>
    </button>
  );
}

function CopyLine({ label, what, text }: { label: string; what: string; text: string }): ReactNode {
  return (
    <div className="copy-line">
      <input aria-label={label} readOnly value={text} onFocus={({ target }) => target.select()} />
      <CopyButton worded what={what} stale={false} text={() => text} />
    </div>
  );
}
