import { fireEvent, render, screen } from '@testing-library/react';
import { Capabilities, HeldCapabilities } from '../../src/console/guards/capabilities';
import { Can, GuardedButton } from '../../src/console/guards/controls';
import { anyOf, anyone, holds, signedIn } from '../../src/console/guards/guard';
import { RouteGuard } from '../../src/console/guards/route-guard';

const ANONYMOUS = { caller: 'anonymous', scopes: {} };
const LOADING = { caller: 'unknown', scopes: {} };
const VIEWER = {
  caller: 'signed-in',
  scopes: { platform: { capabilities: ['room:list'] }, tenant: { capabilities: ['ui:access'] } },
};

const as = (held, content) => <HeldCapabilities value={held}>{content}</HeldCapabilities>;
const inRoom = (capabilities, content, explain?) =>
  as(
    VIEWER,
    <Capabilities scope="room" capabilities={capabilities} explain={explain}>
      {content}
    </Capabilities>,
  );

describe('a guard', () => {
  test.each([
    ['passes a capability that is held', holds('tenant', 'ui:access'), VIEWER, undefined],
    [
      'names the one that is missing',
      holds('tenant', 'audit:view'),
      VIEWER,
      'You need the tenant capability “audit:view”.',
    ],
    [
      "does not count another scope's",
      holds('platform', 'ui:access'),
      VIEWER,
      'You need the platform capability “ui:access”.',
    ],
    [
      'refuses in a scope that it knows nothing of',
      holds('room', 'code:view'),
      VIEWER,
      'You need the room capability “code:view”, and are in no room.',
    ],
    [
      'passes by any of its alternatives',
      anyOf(holds('platform', 'user:manage'), holds('tenant', 'ui:access')),
      VIEWER,
      undefined,
    ],
    [
      'gives a shared reason once',
      anyOf(signedIn, holds('tenant', 'ui:access')),
      ANONYMOUS,
      'You need to sign in.',
    ],
    [
      'refuses what is left of an earlier sign-in',
      holds('tenant', 'ui:access'),
      { ...VIEWER, caller: 'anonymous' },
      'You need to sign in.',
    ],
  ])('%s', (_case, guard, held, refusal) => {
    expect(guard(held)).toBe(refusal);
  });
});

describe('a guarded route', () => {
  const Page = jest.fn(() => <p>The page</p>);
  const route = (guard) => (
    <RouteGuard guard={guard} title="Audit">
      <Page />
    </RouteGuard>
  );
  beforeEach(() => Page.mockClear());

  test.each([
    ['to who passes', VIEWER, holds('tenant', 'ui:access')],
    ['at once if it is open to anyone', LOADING, anyone],
  ])('shows its page %s', (_case, held, guard) => {
    const { container } = render(as(held, route(guard)));

    expect(container.textContent).toBe('The page');
  });

  test.each([
    ['says what is missing', VIEWER, /You may not open Audit.*“audit:view”/],
    ['offers to sign in', ANONYMOUS, /Sign in to open AuditSign in/],
    ['waits for the capabilities', LOADING, /^Loading…$/],
  ])('%s, and never mounts its page', (_case, held, text) => {
    const { container } = render(as(held, route(holds('tenant', 'audit:view'))));

    expect(container.textContent).toMatch(text);
    expect(Page).not.toHaveBeenCalled();
  });

  test('is closed outside the shell', () => {
    render(route(signedIn));

    expect(Page).not.toHaveBeenCalled();
  });
});

describe('a guarded control', () => {
  const KICK = holds('room', 'participant:kick');
  const button = (props) => (
    <GuardedButton guard={KICK} {...props}>
      Kick
    </GuardedButton>
  );

  test('does nothing and says why until the capability comes, and keeps the focus', () => {
    const onClick = jest.fn();
    const { rerender } = render(inRoom([], button({ onClick })));
    const control = screen.getByRole('button', { description: /“participant:kick”/ });
    fireEvent.click(control);
    expect(control.getAttribute('aria-disabled')).toBe('true');
    expect(onClick).not.toHaveBeenCalled();

    rerender(inRoom(['participant:kick'], button({ onClick })));
    fireEvent.click(control);

    expect(screen.getByRole('button', { description: '' })).toBe(control);
    expect(onClick).toHaveBeenCalledTimes(1);
  });

  test("shows the scope's own reason on focus, until Escape", () => {
    render(inRoom([], button({}), () => 'The room is finished.'));
    expect(screen.queryByRole('tooltip')).toBeNull();

    fireEvent.focus(screen.getByRole('button'));
    expect(screen.getByRole('tooltip').textContent).toBe('The room is finished.');

    fireEvent.keyDown(screen.getByRole('button'), { key: 'Escape' });
    expect(screen.queryByRole('tooltip')).toBeNull();
  });

  test('can be disabled for another reason, though its guard passes', () => {
    render(inRoom(['participant:kick'], button({ whyNot: 'Not the host.' })));

    expect(screen.getByRole('button', { description: 'Not the host.' }).ariaDisabled).toBe('true');
  });

  test('does not submit its form while it is refused', () => {
    const onSubmit = jest.fn();
    render(inRoom([], <form onSubmit={onSubmit}>{button({ type: 'submit' })}</form>));

    fireEvent.click(screen.getByRole('button'));

    expect(onSubmit).not.toHaveBeenCalled();
  });

  test('<Can> shows its children, or else its alternative, and a room keeps the outer scopes', () => {
    const { container } = render(
      inRoom(
        [],
        <>
          <Can guard={holds('platform', 'room:list')}>Listed. </Can>
          <Can guard={KICK}>Kicked. </Can>
          <Can guard={KICK} otherwise={(refusal) => refusal}>
            Kicked.{' '}
          </Can>
        </>,
      ),
    );

    expect(container.textContent).toBe('Listed. You need the room capability “participant:kick”.');
  });
});
