"""The tolerant layer: conditionals, loops, `return` and output."""

from ...syntax.tokens import Token
from .bodies import Bodies
from .closers import ELSE_WORDS
from .scanner import Word


class Control(Bodies):
    def _condition(self) -> None:
        self.expression("condition")
        self.emit("END")

    def _if(self, header: Word) -> None:
        self.emit("IF", header)
        self._condition()
        self.skip("then", ":")
        is_closed = self.body("if", header)
        if self.at(";") and self.peek(1).key in ELSE_WORDS:
            self.next()
        follows_layout = not (is_closed or self.has_braces or self.has_begin)
        if self.at(*ELSE_WORDS) and not (follows_layout and self.peek().indent < header.indent):
            self._else(self.next(), is_closed)
        elif is_closed:
            self.closer()

    def _else(self, word: Word, is_closed: bool) -> None:
        self.descend()
        self.emit("_ELSE")
        if word.key != "else" or self.skip_on_line("if"):
            self.emit("LBRACE", word)
            self._chained_if(word, is_closed)
            self.emit("RBRACE")
        else:
            self.skip(":")
            self._branch(word, is_closed)
        self.ascend()

    def _chained_if(self, word: Word, is_closed: bool) -> None:
        """An `else if` shares the closer of its `if`."""
        if not is_closed:
            return self._if(word)
        self.emit("IF", word)
        self._condition()
        self.skip("then", ":")
        self.emit("LBRACE", word)
        self._until_closer(word, f"`{word.text}`", stop_at_else=True)
        self.emit("RBRACE")
        return self._else(self.next(), True) if self.at(*ELSE_WORDS) else self.closer()

    def _branch(self, word: Word, is_closed: bool) -> None:
        if not is_closed:
            self.body("else", word)
            return
        self.emit("LBRACE", word)
        self._until_closer(word, "`else`")
        self.emit("RBRACE")
        self.closer()

    def _loop_body(self, header: Word) -> None:
        self.skip("do", ":", "loop")
        if self.body("loop", header):
            self.closer()

    def _while(self, header: Word) -> None:
        self.emit("WHILE", header)
        self._condition()
        self._loop_body(header)

    def _repeat(self, header: Word) -> None:
        self.emit("DO", header)
        self.skip(":")
        if header.key == "do":
            self.body("else", header)
        else:
            self.emit("LBRACE", header)
            self.statements(lambda: self.at("until"))
            self.emit("RBRACE")
        if not self.at("until", "while"):
            raise self.error(f"This `{header.text}` needs a `while` or an `until` after its body.", header)
        self.emit("UNTIL", self.next())
        self._condition()
        self.end_statement()

    def _for(self, header: Word) -> None:
        self.emit("FOR", header)
        inside = self.words[self.position : self.peek().partner]
        if any(word.key == ";" for word in inside):
            self._c_for_header()
        else:
            is_bracketed = self.skip("(")
            self.position += self.after_prefix()
            self.operand("value")
            self.emit("_BECOMES")
            if self.skip("in"):
                self._range()
            else:
                self.expect(":=", "=", "←", "<-", "from")
                self._for_elements()
            self.emit("END")
            if is_bracketed:
                self.expect(")")
        self._loop_body(header)

    def _c_for_header(self) -> None:
        self.emit("LBRACE", self.next())
        if self.at_declaration():
            self.declaration()
        self._statements_with_commas(";")
        if not self.at(";"):
            self.expression("condition")
        self.emit("END")
        self.emit("LBRACE", self.expect(";"))
        self._statements_with_commas(")")

    def _statements_with_commas(self, closer: str) -> None:
        while not self.skip(closer):
            self.expression("statement")
            self.emit("END")
            if not self.at(closer):
                self.expect(",", closer)
        self.emit("RBRACE")

    def _for_elements(self) -> None:
        """`1 to n`, `n downto 1`, `1 to n by 2`, and Algol's `1 step 2 until n, 7, x while c`."""
        while True:
            self.expression()
            if self.skip("step", "by"):
                self.emit("_STEP")
                self.expression()
                self.emit("LIMIT", self.expect("until", "to"))
                self.expression()
            elif self.at("to", "downto", "until", ".."):
                start = len(self.tokens)
                self.emit("LIMIT", self.next())
                self.expression()
                limit = self._aside(start)
                if self.skip_on_line("step", "by"):
                    self.emit("_STEP")
                    self.expression()
                self.tokens += limit
            elif self.skip_on_line("while"):
                self.emit("_WHILE_TEST")
                self.expression("condition")
            if not self.skip(","):
                return
            self.emit("_COMMA")

    def _range(self) -> None:
        """`1..n`, or Python's `range(…)`, which stops short of its limit."""
        if not (self.at("range") and self.peek(1).key == "("):
            start = self.peek()
            self.expression()
            if not self.at("..", "...", "to"):
                raise self.error("`for … in` takes `1..n` or `range(…)`.", start)
            self.emit("LIMIT", self.next(), "to")
            return self.expression()
        word, _ = self.next(), self.next()
        parts: list[list[Token]] = []
        while not parts or self.skip(","):
            start_at = len(self.tokens)
            self.expression("bracketed")
            parts.append(self._aside(start_at))
        self.expect(")")
        if len(parts) == 1:
            self.emit("NUMBER", word, "0")
        else:
            self.tokens += parts.pop(0)
        for step in parts[1:]:
            self.emit("_STEP")
            self.tokens += step
        self.emit("LIMIT", word, "range")
        self.tokens += parts[0]
        return None

    def _return(self, word: Word) -> None:
        self.emit("RETURN", word)
        if not self.at_boundary():
            self.expression()
        self.emit("END")
        self.end_statement()

    def _output(self, word: Word) -> None:
        self.emit("WRITE", word)
        is_bracketed = self.at("(") and not self.peek().starts_line and self._ends_after(self.peek().partner)
        separator = "<<" if word.key == "cout" else ","
        if is_bracketed or word.key == "cout":
            self.expect("(" if is_bracketed else "<<")
        while not (self.at(")") if is_bracketed else self.at_boundary() and self.tokens[-1].kind != "_COMMA"):
            if self.at("endl"):
                self.emit("STRING", self.next(), '"\\n"')
            else:
                self.expression("bracketed" if is_bracketed else "value")
            while is_bracketed and self.skip(":"):  # Pascal's field widths.
                self.next()
            if not self.skip(separator):
                break
            self.emit("_COMMA")
        if is_bracketed:
            self.expect(")")
        self.emit("END")
        self.end_statement()

    def _ends_after(self, position: int) -> bool:
        here, self.position = self.position, position + 1
        ends, self.position = self.at_boundary() or self.at("."), here
        return ends
