"""A request's wait for its replies, which is offered each message that comes."""

from .._link import since_ms
from .command import PENDING

if False:  # types only
    from typing import Callable

    from .._link import Debt, Link
    from .messages import Layout, Message


class Wait:
    """The replies to one sentence or frame."""

    def __init__(
        self,
        link: "Link",
        sent: "str | bytes",
        layouts: tuple,
        until: "Callable",
        accept: "Callable | None",
    ) -> None:
        self.layouts = layouts
        self.replies: "list[Message]" = []
        self.unlike: "Message | None" = None  # the last reply that was not accepted
        self.unfit: "str | bytes" = ""  # the last that could not be decoded
        self.refusal = ""
        self.has_news = self.is_over = False
        self._link = link
        self._sent = sent
        self._until = until
        self._accept = accept

    def settle(self, layout: "Layout", message: "Message") -> None:
        """Count the message as the reply to the first request that it answers, whoever's it is."""
        for debt in self._link.debts:
            if debt.count and _pays(debt, layout, message):
                debt.count -= 1
                debt.patience_ms = since_ms(debt.first_sent_ms) * 5 // 4  # any others take as long
                return

    def takes(self, layout: "Layout", message: "Message") -> bool:
        if self.is_over:
            return False
        if layout.acknowledges:
            verdict = layout.acknowledges(self._sent, message)
            if not verdict:
                return False
            self.has_news = True
            if isinstance(verdict, str):
                self.refusal, self.is_over = verdict, True
            if self.is_over or verdict is PENDING or layout not in self.layouts:
                return True
        elif layout not in self.layouts:
            return False
        if self._accept and not self._accept(message):
            self.unlike = message
            return False
        self.replies.append(message)
        self.has_news, self.is_over = True, self._until(self.replies)
        return True


def _pays(debt: "Debt", layout: "Layout", message: "Message") -> bool:
    if not layout.acknowledges:
        return layout.name == debt.reply_name
    verdict = layout.acknowledges(debt.body, message)
    return isinstance(verdict, str) or verdict is not PENDING and debt.is_acknowledged and verdict
