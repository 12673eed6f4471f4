"""The tolerant layer: procedures and their headers."""

from collections.abc import Sequence

from .bodies import Bodies
from .declarations import PROCEDURE_WORDS, REALS, Formal
from .scanner import Word


class Procedures(Bodies):
    def _at_procedure(self) -> bool:
        offset = self.after_prefix()
        word, following = self.peek(offset), self.peek(offset + 1)
        if word.key in PROCEDURE_WORDS and following.kind == "name":
            return True
        if word.kind != "name":
            return False
        has_brackets = following.key == "(" and not following.starts_line
        after = self.words[following.partner + 1] if has_brackets else following
        if offset:
            return has_brackets or (word.key == "main" and after.key not in (";", ",", "=")) or after.key == "{"
        if word.key == "main":
            return after.key in ("{", ":", "begin") or (after.starts_line and after.indent > word.indent)
        return has_brackets and after.key == "{"

    def _procedure(self) -> None:
        header, end = self.peek(), self.position + self.after_prefix()
        is_real = any(word.key in REALS for word in self.words[self.position : end])
        self.position = end
        if self.peek(1).kind == "name":
            self.skip(*PROCEDURE_WORDS)
        name = self.name()
        formals = self.formals() if self.at("(") else []
        last = self.words[self.position - 1]
        if self._result_type_follows():
            self.next()
            is_real = self.type().name == "real"
        is_prototype = self.at(";") and self.has_braces and self.peek(1).key != "{"
        while self.skip_on_line(";", ":", "is", "="):
            pass
        while self.specification(formals):
            is_prototype = False
        if is_prototype or self.skip("forward"):
            return
        self._header(header, name, formals, last, "real" if is_real else "")
        self.emit("LBRACE", header)
        self._procedure_body(header)
        self.emit("RBRACE")

    def _result_type_follows(self) -> bool:
        type, after = self.peek(1), self.peek(2)
        if self.peek().starts_line or type.starts_line or type.kind != "name":
            return False
        is_last = after.starts_line or after.key in (";", "{", ":", "is", "begin", "=", "[", "of")
        return self.at("->", "returns") or (self.at(":", "return") and self.is_type(type) and is_last)

    def _header(self, header: Word, name: Word, formals: Sequence[Formal], last: Word, type: str) -> None:
        self.emit("PROCEDURE", header)
        self.emit("NAME", name)
        self.emit("TYPE", name, type)
        for formal in formals:
            self.emit("FORMAL", formal.word)
            self.emit("NAME", formal.word)
            self.emit("TYPE", formal.word, formal.type)
            if formal.mode:
                self.emit("MODE", formal.word, formal.mode)
        self.emit("END", last)

    def _procedure_body(self, header: Word) -> None:
        """As in Pascal, declarations may stand between the header and a `begin`."""
        start = self.position
        if self.has_begin or self.has_braces:
            while self._at_procedure() or self.at_declaration() or self.at(";"):
                self.statement()
        if self.position > start and not self.at("begin", "{"):
            is_closed = self.closers.closes("procedure", header, start, self.reading)
            self.statements(lambda: self.at_closer() or (not is_closed and self._is_outdented(header)))
        else:
            is_closed = self._body_statements("procedure", header)
        if is_closed:
            if not self.at_closer():
                raise self.error(f"This `{header.text}` has no `end`.", header)
            self.closer()
