import '@fontsource-variable/inter/wght.css';
import './styles/index.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Router } from 'wouter';
import { Pages } from './pages.tsx';
import { consolePath } from './session/addresses.ts';
import { Entrance } from './session/entrance.tsx';
import { takeKeyFromLink } from './session/stored-key.ts';
import { Shell } from './shell/shell.tsx';
import { applyTheme, storedTheme } from './shell/theme.ts';

applyTheme(storedTheme());
addEventListener('hashchange', () => void takeKeyFromLink());
await takeKeyFromLink();

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <Router base={consolePath}>
      <Entrance>
        <Shell>
          <Pages />
        </Shell>
      </Entrance>
    </Router>
  </StrictMode>,
);
