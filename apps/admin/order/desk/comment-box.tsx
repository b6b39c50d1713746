import type { Order } from '#client';
import { useMutation, useQueryClient } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { forPeople } from '../../format/words.ts';
import { refreshAll } from '../../session/live.ts';
import { useSession } from '../../session/session.ts';
import { Button } from '../../ui/button.tsx';
import { isUnanswered } from '../../forms/refusal.ts';

export function CommentBox({ order }: { order: Order }): ReactNode {
  const { client } = useSession();
  const queries = useQueryClient();
  const [text, setText] = useState('');
  const sending = useMutation({
    mutationFn: (comment: { text: string; idempotencyKey?: string }) =>
      client.orders.comment(order.id, { text: comment.text }, { idempotencyKey: comment.idempotencyKey }),
    onSuccess: (_, sent) => setText((typed) => (typed === sent.text ? '' : typed)),
    onSettled: () => refreshAll(queries),
  });

  function send(): void {
    const { error, variables } = sending;
    // A comment whose reply was lost may be there already.
    sending.mutate({
      text,
      idempotencyKey: isUnanswered(error) && variables?.text === text ? error.idempotencyKey : undefined,
    });
  }

  return (
    <div className="comment-box">
      <textarea
        rows={1}
        dir="auto"
        aria-label="Comment"
        placeholder="Leave a comment. Only staff see it."
        value={text}
        onChange={(event) => setText(event.target.value)}
      />
      <Button busy={sending.isPending} disabled={text.trim() === ''} onClick={send}>
        Comment
      </Button>
      {sending.error && (
        <p className="mistake" role="alert">
          {forPeople(sending.error.message)}
        </p>
      )}
    </div>
  );
}
