"""The tolerant layer, part three: statements and procedures, and where each body ends."""

from collections.abc import Callable, Sequence
from itertools import pairwise

from ...errors import did_you_mean
from ...syntax.tokens import Token
from .closers import ELSE_WORDS, Closers, Reading
from .declarations import PROCEDURE_WORDS, Declarations, Formal
from .phrases import ASSIGNMENTS
from .scanner import Word

OUTPUT_WORDS = (
    "print", "println", "write", "writeln", "output", "printf", "cout", "outinteger", "outreal", "outstring",
    "writeline", "put", "put_line", "puts", "display", "log", "newline", "new_line", "write_integer", "writeint",
)  # fmt: skip
_NOT_READ = ("goto", "switch", "case", "struct", "record", "try", "read", "readln", "scanf", "cin")


class Structure(Declarations):
    def __init__(self, words: Sequence[Word], has_braces: bool, closers: Closers, reading: Reading) -> None:
        super().__init__(words, has_braces)
        self.closers, self.reading = closers, reading
        self.has_begin = any(word.key == "begin" for word in words)
        headers = (*PROCEDURE_WORDS, "void")
        self.own_procedures = {name.key for word, name in pairwise(words) if word.key in headers}

    def program(self) -> None:
        has_header = self.at("program") and self.peek(1).kind == "name" and not self.peek(1).starts_line
        if has_header:
            self.position += 2
            self.position = self.peek().partner + 1 if self.at("(") else self.position
            self.skip(";", ":", "is")
        elif self.at("class") or (self.at("public") and self.peek(1).key == "class"):
            while not self.at("{", ""):
                self.next()
            self.expect("{")
            self.statements(lambda: self.at("}"))
            self.next()
        self.statements(lambda: has_header and self.at_closer())
        if has_header and self.at_closer():
            self.closer()
        if self.peek().kind != "eof":
            raise self.error("The program has ended, but more follows.", self.peek())

    # Sequences and bodies.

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

    # Statements.

    def statement(self) -> None:
        self.descend()
        word, following = self.peek(), self.peek(1)
        is_variable = not following.starts_line and following.key in (*ASSIGNMENTS, "=", "<-")
        handler = None if is_variable else self._handler(word)
        if handler:
            handler(self.next())
        elif self.at("{", "begin") and not is_variable:
            self.body("block", word)
        elif self.at_closer() or self.at("}", *ELSE_WORDS):
            raise self.error(f"This `{word.text}` belongs to nothing before it.", word)
        elif self._at_procedure():
            self._procedure()
        elif self.at_declaration():
            self.declaration()
            if self.words[self.position - 1].key != ";":
                self.end_statement()
        else:
            self._simple_statement()
            self.end_statement()
        self.ascend()

    def _handler(self, word: Word) -> Callable[[Word], object] | None:
        following = self.peek(1)
        stands_alone = following.starts_line or following.key in (";", "}", "end", *ELSE_WORDS)
        if word.key in (";", "...", "…") or (word.key in ("pass", "skip", "null") and stands_alone):
            return lambda _: None
        if word.key in ("using", "nonlocal", "import", "uses") and following.kind == "name":
            return self._rest_of_line
        if word.key in ("break", "continue") and stands_alone:
            return lambda word: self.emit("LEAVE", word)
        if word.key in OUTPUT_WORDS and word.key not in self.own_procedures:
            is_variable = following.key in ("[", "++", "--") and following.span.start == word.span.end
            return None if is_variable else self._output
        if word.key in _NOT_READ and word.key not in self.own_procedures and following.key not in ("[", "++", "--"):
            raise self.error(f"`{word.text}` is not part of the pseudo-code that passby reads.", word)
        handlers = {"if": self._if, "while": self._while, "for": self._for, "return": self._return}
        return self._repeat if word.key in ("repeat", "do") else handlers.get(word.key)

    def _rest_of_line(self, word: Word) -> None:
        while not self.at_boundary():
            self.next()

    def _simple_statement(self) -> None:
        if self.at("call", "set") and self.peek(1).kind == "name" and not self.peek(1).starts_line:
            self.next()
        first, start = self.peek(), self.position
        self.expression("statement")
        if self.position == start + 1 and not self.at_boundary() and first.kind == "name" and not self.at("."):
            hint = did_you_mean(first.key, (*OUTPUT_WORDS[:6], *PROCEDURE_WORDS, "while", "return", "integer", "int"))
            if self.at(","):
                hint = " Assign one variable at a time."
            raise self.error(f"`{first.text}` does not start a statement or a declaration.{hint}", first)
        self.emit("END")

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

    # Procedures.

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
        is_real = any(word.key in ("real", "float", "double") for word in self.words[self.position : end])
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
        self._header(header, name, formals, last, "real" * is_real)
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
