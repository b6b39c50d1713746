import { useMutation, useQueryClient } from '@tanstack/react-query';
import type { ComponentProps, ReactNode } from 'react';
import { forPeople } from '../format/words.ts';
import { refreshAll } from '../session/live.ts';
import { Button } from './button.tsx';
import { toast } from './toasts.tsx';

interface Props extends ComponentProps<typeof Button> {
  action: () => Promise<unknown>;
  /** What to say when it worked. */
  done?: string;
}

/** A button for a request that needs no form. */
export function ActionButton({ action, done, ...button }: Props): ReactNode {
  const queries = useQueryClient();
  const { mutate, isPending } = useMutation({
    mutationFn: action,
    onSuccess: () => done && toast('success', done),
    onError: (error) => toast('danger', forPeople(error.message)),
    onSettled: () => refreshAll(queries),
  });
  return <Button busy={isPending} onClick={() => mutate()} {...button} />;
}
