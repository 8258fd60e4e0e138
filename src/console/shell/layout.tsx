import { useEffect, useRef, useState, type ReactElement } from 'react';
import { Link, useLocation } from 'wouter';
import { AccountMenu } from '../account/account-menu';
import { AccountNotices } from '../account/account-notices';
import { DemoAccounts } from '../account/demo-accounts';
import { TokenMenu } from '../account/token-menu';
import { TourStep } from '../home/tour';
import { Button } from '../ui/button';
import { Select } from '../ui/fields';
import { CurrentPage } from './current-page';
import { Navigation } from './navigation';
import { useHasAccounts } from './server-info';
import { chooseTheme, useTheme } from './theme';

const THEMES = { system: 'System theme', light: 'Light theme', dark: 'Dark theme' };

export function Layout(): ReactElement {
  const [location] = useLocation();
  const hasAccounts = useHasAccounts();
  const [isMenuOpen, setMenuOpen] = useState(false);
  const main = useRef<HTMLElement>(null);
  const shown = useRef(location);

  // As after loading a page, the keyboard and a screen reader start at its top.
  useEffect(() => {
    if (shown.current === location) return;
    shown.current = location;
    setMenuOpen(false);
    main.current?.focus();
    main.current?.scrollTo(0, 0);
  }, [location]);

  return (
    <div className="layout" data-menu={isMenuOpen ? 'open' : 'closed'}>
      <button className="button skip-link" onClick={() => main.current?.focus()}>
        Skip to the page
      </button>
      <header className="top-bar">
        <Button
          className="menu-button"
          variant="ghost"
          icon={isMenuOpen ? 'cross' : 'menu'}
          aria-label="Menu"
          aria-expanded={isMenuOpen}
          onClick={() => setMenuOpen(!isMenuOpen)}
        />
        <Link href="/" className="brand">
          <img src={ASSET_URLS.favicon} alt="" width={26} height={26} />
          Usher
        </Link>
        {hasAccounts ? <AccountMenu /> : <TokenMenu />}
      </header>
      <aside className="side-bar">
        <Navigation onChoose={() => setMenuOpen(false)} />
        {hasAccounts && <DemoAccounts onSwitch={() => setMenuOpen(false)} />}
        <Select
          label="Theme"
          hideLabel
          options={THEMES}
          value={useTheme()}
          onChange={chooseTheme}
        />
      </aside>
      <main ref={main} tabIndex={-1}>
        {hasAccounts && <AccountNotices />}
        {hasAccounts && <TourStep />}
        <CurrentPage />
      </main>
    </div>
  );
}
