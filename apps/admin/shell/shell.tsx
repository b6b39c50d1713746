import { useQueryClient } from '@tanstack/react-query';
import {
  BookOpen,
  KeyRound,
  LayoutDashboard,
  ListChecks,
  LogOut,
  type LucideIcon,
  Monitor,
  Moon,
  Package,
  ScanBarcode,
  ScrollText,
  Settings,
  Sun,
  Truck,
  Users,
  Webhook,
  Zap,
} from 'lucide-react';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { Link, useLocation } from 'wouter';
import { formatCount } from '../format/words.ts';
import { DropZone } from '../imports/drop-zone.tsx';
import { useOverview } from '../overview/queries.ts';
import { useLiveUpdates } from '../session/live.ts';
import { useRole, useSession } from '../session/session.ts';
import { storeKey, useStoredKey } from '../session/stored-key.ts';
import { IconButton } from '../ui/button.tsx';
import { Notice } from '../ui/notice.tsx';
import { toast, Toasts } from '../ui/toasts.tsx';
import { CrashGuard } from './crash-guard.tsx';
import logo from './logo.svg';
import { useShortcuts } from './shortcuts.ts';
import { applyTheme, storedTheme, THEMES } from './theme.ts';

export function Shell({ children }: { children: ReactNode }): ReactNode {
  const connected = useLiveUpdates();
  const [location] = useLocation();
  const main = useRef<HTMLElement>(null);
  const shown = useRef(location);
  useShortcuts();

  // A new page starts at its top, for the keyboard too, unless it has put the focus somewhere itself.
  useEffect(() => {
    if (shown.current === location) return;
    shown.current = location;
    scrollTo(0, 0);
    if (!main.current?.contains(document.activeElement)) main.current?.focus({ preventScroll: true });
  }, [location]);

  return (
    <div className="shell">
      <header className="sidebar">
        <button className="button skip" onClick={() => main.current?.focus()}>
          Skip to content
        </button>
        <div className="brand">
          <img src={logo} alt="" width={24} height={24} />
          <span>Waybill</span>
          <span className="connection" data-connected={connected}>
            {connected ? 'Live' : 'Offline'}
          </span>
        </div>
        <Navigation />
        <Account />
      </header>
      <main ref={main} tabIndex={-1}>
        {!connected && (
          <Notice tone="warning">The server is not answering, so this page may be out of date. Trying again…</Notice>
        )}
        <CrashGuard key={location}>{children}</CrashGuard>
      </main>
      {useRole('operator') && <DropZone />}
      <Toasts />
    </div>
  );
}

function Navigation(): ReactNode {
  const overview = useOverview().data;
  const { ways } = useSession();
  const isViewer = useRole('viewer');
  return (
    <nav aria-label="Pages">
      {isViewer && <Destination to="/" icon={LayoutDashboard} name="Overview" />}
      <Destination to="/orders" icon={Package} name="Orders" trouble={overview?.needs_attention} />
      <Destination to="/shipments" icon={Truck} name="Shipments" />
      {useRole('packer') && <Destination to="/pack" icon={ScanBarcode} name="Pack" />}
      {isViewer && (
        <>
          <Destination to="/events" icon={ScrollText} name="Event log" />
          <Destination to="/hooks" icon={Zap} name="Hooks" trouble={overview?.hooks.dead} />
          <Destination to="/rules" icon={ListChecks} name="Rules" />
          <Destination to="/ledger" icon={BookOpen} name="Ledger" />
        </>
      )}
      {useRole('admin') && (
        <>
          <hr />
          <Destination to="/settings" icon={Settings} name="Settings" />
          <Destination to="/webhooks" icon={Webhook} name="Webhooks" />
          {ways.keys && <Destination to="/staff" icon={Users} name="Staff" />}
          {ways.keys && <Destination to="/keys" icon={KeyRound} name="API keys" />}
        </>
      )}
    </nav>
  );
}

function Destination(props: { to: string; icon: LucideIcon; name: string; trouble?: number }): ReactNode {
  const [location] = useLocation();
  const isHere = location === props.to || location.startsWith(`${props.to}/`);
  return (
    <Link href={props.to} aria-current={isHere ? 'page' : undefined}>
      <props.icon />
      <span className="name">{props.name}</span>
      {!!props.trouble && (
        <span className="trouble">
          {formatCount(props.trouble)}
          <span className="unseen"> need attention</span>
        </span>
      )}
    </Link>
  );
}

const THEME_ICONS = { system: Monitor, light: Sun, dark: Moon };

function Account(): ReactNode {
  const { client, caller, ways } = useSession();
  const queries = useQueryClient();
  const hasKey = useStoredKey() !== null;
  const [theme, setTheme] = useState(storedTheme);
  const next = THEMES[THEMES.indexOf(theme) + 1] ?? THEMES[0];

  async function signOut(): Promise<void> {
    try {
      if (ways.provider) await client.signOut();
    } catch (error) {
      if (!hasKey) return toast('danger', `You are still signed in. ${(error as Error).message}`);
    }
    if (hasKey) storeKey(null);
    else await queries.invalidateQueries({ queryKey: ['session'] });
  }

  function switchTheme(): void {
    applyTheme(next);
    setTheme(next);
  }

  return (
    <div className="account">
      <div className="who">
        <strong>{caller.name}</strong>
        {caller.role !== caller.name && <span className="muted">{caller.role}</span>}
      </div>
      <IconButton icon={THEME_ICONS[theme]} label={`Theme: ${theme}. Switch to ${next}`} onClick={switchTheme} />
      {(hasKey || ways.provider) && <IconButton icon={LogOut} label="Sign out" onClick={() => void signOut()} />}
    </div>
  );
}
