import { useId, useState, type ReactElement, type ReactNode, type SyntheticEvent } from 'react';

interface Props {
  /** Why the control is disabled; nothing while it is not. */
  reason: string | undefined;
  /** Renders the control, with the id to put in its `aria-describedby`. */
  children: (describedBy: string | undefined) => ReactNode;
}

const WIDTH = 260;
const MARGIN = 8;
const ROOM_NEEDED_BELOW = 100;

/** Shows a disabled control's reason on hover, focus or touch. */
export function WhyNot({ reason, children }: Props): ReactElement {
  const id = useId();
  const [anchor, setAnchor] = useState<DOMRect>();
  const show = ({ currentTarget }: SyntheticEvent): void => {
    if (reason) setAnchor(currentTarget.getBoundingClientRect());
  };
  const hide = (): void => setAnchor(undefined);

  // Fixed to the window, so that no scrolling table or card cuts it off.
  const place = anchor && {
    maxWidth: WIDTH,
    left: Math.max(MARGIN, Math.min(anchor.left, innerWidth - WIDTH - MARGIN)),
    ...(innerHeight - anchor.bottom > ROOM_NEEDED_BELOW
      ? { top: anchor.bottom + MARGIN }
      : { bottom: innerHeight - anchor.top + MARGIN }),
  };
  return (
    <span
      className="why-not"
      onMouseEnter={show}
      onFocus={show}
      onMouseLeave={hide}
      onBlur={hide}
      onKeyDown={({ key }) => key === 'Escape' && hide()}
    >
      {children(reason && id)}
      {reason && (
        <span id={id} role="tooltip" className="tooltip" hidden={!place} style={place}>
          {reason}
        </span>
      )}
    </span>
  );
}
