"""`%watch`: the store, redrawn after every cell."""

from passby.semantics.session import Session

from ..views.document import Titled, say
from ..views.stores import store_view
from .panels import Panel


class Watcher(Panel):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self.session, self.widget = session, self.screen
        self.fallback = say("With a running kernel, the store is shown here and follows every later cell.")
        self.refresh()

    def refresh(self) -> None:
        self.safely(lambda: self.draw(Titled("The store now", store_view(self.session))))()
