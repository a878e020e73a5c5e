import './Notices.css';
import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { saveOpenNotebook } from '../state/files';
import { notify, type PageNotice, type Topic, useNotices } from '../state/notices';
import { flush, useSaving } from '../state/saving';
import { IconButton } from '../widgets/IconButton';

/** The lines under the header. */
export function Notices(): ReactNode {
  const failure = useSaving(({ failure }) => failure);
  const notices = Object.entries(useNotices()) as [Topic, PageNotice | undefined][];
  return (
    <>
      {failure && (
        <Line severity="error">
          Your changes are not being saved. {failure} Keep this page open.{' '}
          <button className="link" onClick={saveOpenNotebook}>
            Save to a file
          </button>
          <button className="link" onClick={() => void flush()}>
            Try again
          </button>
        </Line>
      )}
      {notices.map(
        ([topic, notice]) =>
          notice && (
            <Line key={topic} severity={notice.severity} onDismiss={() => notify(topic, undefined)}>
              {notice.message}{' '}
              {notice.action && (
                <button className="link" onClick={notice.action.run}>
                  {notice.action.label}
                </button>
              )}
            </Line>
          ),
      )}
    </>
  );
}

interface LineProps extends Pick<PageNotice, 'severity'> {
  onDismiss?(): void;
  children: ReactNode;
}

function Line({ severity, onDismiss, children }: LineProps): ReactNode {
  return (
    <div className={`notice ${severity}`}>
      <div className="page">
        <p role={severity === 'error' ? 'alert' : 'status'}>{children}</p>
        {onDismiss && <IconButton icon={X} label="Dismiss the notice" onClick={onDismiss} />}
      </div>
    </div>
  );
}
