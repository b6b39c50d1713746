import { useEffect } from 'react';
import { useLocation } from 'wouter';

export const SEARCH_ID = 'order-search';

/** `/` leads to the order search from any page. */
export function useShortcuts(): void {
  const [, navigate] = useLocation();

  useEffect(() => {
    function onKey(event: KeyboardEvent): void {
      const isBusy = (event.target as Element).closest('input:not([type=checkbox]), textarea, select, dialog');
      if (event.key !== '/' || event.ctrlKey || event.metaKey || isBusy) return;
      event.preventDefault();
      const search = document.getElementById(SEARCH_ID);
      if (search) search.focus();
      else navigate('/orders', { state: { searching: true } });
    }
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, [navigate]);
}
