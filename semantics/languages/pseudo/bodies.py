"""The tolerant layer: where a body ends, however that is marked."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence

from .closers import ELSE_WORDS, Closers, Reading
from .declarations import Declarations
from .scanner import Word


class Bodies(Declarations, ABC):
    def __init__(self, words: Sequence[Word], has_braces: bool, closers: Closers, reading: Reading) -> None:
        super().__init__(words, has_braces)
        self.closers, self.reading = closers, reading
        self.has_begin = any(word.key == "begin" for word in words)

    @abstractmethod
    def statement(self) -> None: ...

    def at_closer(self) -> bool:
        return self.position in self.closers.kinds

    def at_boundary(self) -> bool:
        """Whether a statement can end here without a `;`."""
        return self.peek().starts_line or self.at(";", "}", "until", *ELSE_WORDS) or self.at_closer()

    def end_statement(self) -> None:
        if not self.at_boundary() and not (self.at(".") and self.peek(1).kind == "eof"):
            raise self.unexpected("`;` or a new line")
        self.skip(";", ".")

    def statements(self, is_over: Callable[[], bool]) -> None:
        while self.peek().kind != "eof" and not is_over():
            self.statement()

    def closer(self) -> None:
        """`end`, `end if`, `end swap;`, `end.`, `fi`; in Algol, any words may follow `end` as a comment."""
        if self.next().key == "end":
            while self.peek().kind == "name" and not self.at_boundary() and not self.at("begin"):
                self.next()
        self.skip_on_line(".")

    def _until_closer(self, opener: Word, what: str, stop_at_else: bool = False) -> None:
        self.statements(lambda: self.at_closer() or (stop_at_else and self.at(*ELSE_WORDS)))
        if self.peek().kind == "eof":
            raise self.error(f"This {what} has no `end`.", opener)

    def _bracketed_statements(self) -> None:
        """The inside of `{ … }` or of `begin … end`."""
        opener = self.next()
        if opener.key == "{":
            self.statements(lambda: self.position >= opener.partner)
            self.expect("}")
        else:
            self._until_closer(opener, "`begin`")
            self.closer()

    def body(self, kind: str, header: Word) -> bool:
        """A block, however it is marked. True if a closer is still to be read."""
        self.emit("LBRACE", header)
        is_closed = self._body_statements(kind, header)
        self.emit("RBRACE")
        return is_closed

    def _body_statements(self, kind: str, header: Word) -> bool:
        first = self.peek()
        if self.at("{", "begin"):
            self._bracketed_statements()
        elif self.closers.closes(kind, header, self.position, self.reading):
            self._until_closer(header, f"`{header.text}`", stop_at_else=kind == "if")
            return True
        elif first.kind == "eof" or self.at("}"):
            raise self.error(f"This `{header.text}` has no body.", header)
        elif kind != "procedure" and (self.has_braces or self.has_begin):
            self._single_statement(header)
        elif not first.starts_line and (self.has_begin or self.words[self.position - 1].key == "then"):
            self.statement()
        elif first.starts_line and first.indent <= header.indent:
            if not (self.has_begin or self.has_braces):
                message = "This body could be the next line only, or more. Indent it, or close it with `end`."
                raise self.error(message, header)
            self.statement()
        else:
            self.statements(lambda: self._is_outdented(header) or self.at("}", *ELSE_WORDS) or self.at_closer())
        return False

    def _is_outdented(self, header: Word) -> bool:
        return self.peek().starts_line and self.peek().indent <= header.indent

    def _single_statement(self, header: Word) -> None:
        first = self.peek()
        self.statement()
        following = self.peek()
        looks_inside = first.starts_line and following.starts_line and following.indent == first.indent > header.indent
        if looks_inside and not (self.at("}", "until", *ELSE_WORDS) or self.at_closer()):
            message = (
                f"This line is indented as part of the `{header.text}` above, but without a block only one "
                "statement belongs to it. Put a block round both, or outdent this line."
            )
            raise self.error(message, following)
