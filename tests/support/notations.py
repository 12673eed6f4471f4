"""One random exercise, printed in each notation of pseudo-code with random looseness."""

NOTATIONS = ("c", "pascal", "algol", "ended", "indented")
GLOBALS = ("g", "value", "result")


def random_exercise(rng):
    """Two procedures and a main program. It avoids what the two families read differently."""

    def variable(names):
        return ("element", rng.choice(["1", "2", "k"])) if rng.random() < 0.25 else rng.choice(names)

    def expression(names, depth=2):
        if depth and rng.random() < 0.45:
            return (rng.choice("+-*"), expression(names, depth - 1), expression(names, depth - 1))
        return variable(names) if rng.random() < 0.75 else str(rng.randint(0, 9))

    def statement(names, callable_, depth):
        kind = rng.choice(["assign", "assign", "add", "print", "flip", "call", "call", *["if", "for"] * bool(depth)])
        if kind == "call" and callable_:
            return kind, rng.choice(callable_), variable(names), rng.choice([variable, variable, expression])(names)
        if kind == "if":
            test = rng.choice(["<", "<=", "=", "!="]), expression(names, 1), expression(names, 1)
            return kind, test, block(names, callable_, depth - 1), rng.choice([[], block(names, callable_, depth - 1)])
        if kind == "for":
            return kind, f"i{len(callable_)}{depth}", block(names, callable_, depth - 1)
        if kind == "flip":
            return "assign", "k", ("-", "3", "k")
        return ("print", expression(names)) if kind in ("print", "call") else (kind, variable(names), expression(names))

    def block(names, callable_, depth):
        return [statement(names, callable_, depth) for _ in range(rng.randint(1, 3))]

    inside = [*GLOBALS, "x", "y", "x", "y"]
    start = [("assign", name, str(n)) for n, name in enumerate(["k", *GLOBALS, ("element", "1"), ("element", "2")], 1)]
    ending = [("print", name) for name in (*GLOBALS, ("element", "1"), ("element", "2"))]
    procedures = {"p": block(inside, [], 1), "q": block(inside, ["p"], 2)}
    main = [*start, *block(GLOBALS, ["p", "q"], 2), ("call", "q", "g", ("element", "k")), *ending]
    return procedures, {name: rng.random() < 0.3 for name in procedures}, main


class Writer:
    def __init__(self, rng, notation):
        self.rng, self.notation, self.is_c = rng, notation, notation == "c"
        self.pick = lambda *choices: rng.choice(choices)
        self.becomes = "=" if self.is_c else self.pick(":=", "←", "=" if notation in ("ended", "indented") else ":=")
        self.word = self.pick(str.lower, str.lower, str.upper, str.capitalize)

    def expression(self, node):
        if isinstance(node, str):
            return node if self.is_c else self.pick(node, node, node.upper())
        if node[0] == "element":
            return f"a[{node[1]}]"
        return f"({self.operation(*node)})"

    def operation(self, sign, left, right):
        spellings = {"*": "* ×", "-": "- −", "<=": "<= ≤", "!=": "!= ≠ <>", "=": "==" if self.is_c else "= =="}
        return f"{self.expression(left)} {self.pick(*spellings.get(sign, sign).split())} {self.expression(right)}"

    def simple(self, text):
        comments = ["// x := 1", "/* end */", "# note", *([] if self.is_c else ["(* begin *)", "{ a note }"])]
        return [text + self.pick(";", ";", "") + (f"  {self.pick(*comments)}" if self.rng.random() < 0.15 else "")]

    def statements(self, block):
        return [line for statement in block for line in self.statement(*statement)]

    def body(self, header, block, closer="end"):
        inside = ["    " + line for line in self.statements(block)]
        if self.is_c:
            return [*self.pick([header + " {"], [header, "{"]), *inside, "}"]
        if self.notation in ("pascal", "algol"):
            return [header, self.word("begin"), *inside, self.word("end")]
        return [header, *inside, *([self.word(closer)] if closer and self.notation == "ended" else [])]

    def statement(self, kind, *parts):
        text, word = self.expression, self.word
        if kind == "assign":
            return self.simple(f"{text(parts[0])} {self.becomes} {text(parts[1])}")
        if kind == "add":
            place = text(parts[0])
            return self.simple(f"{place} {self.pick('+=', f'{self.becomes} {place} +')} {text(parts[1])}")
        if kind == "print":
            forms = ["print({})", "print {}", "writeln({})", 'printf("%d\\n", {})', "cout << {}", "outinteger(1, {})"]
            return self.simple(self.pick(*forms).format(text(parts[0])))
        if kind == "call":
            return self.simple(f"{self.pick('', '', word('call '))}{parts[0]}({text(parts[1])}, {text(parts[2])})")
        if kind == "for":
            i, block = parts
            counting = f"{word('step')} 1 {word('until')}" if self.notation == "algol" else word("to")
            header = f"{word('for')} {i} {self.becomes} 1 {counting} 2 {word('do')}"
            return self.body(f"for ({i} = 1; {i} <= 2; {i}++)" if self.is_c else header, block)
        test, then, otherwise = parts
        opening = (
            f"if ({self.operation(*test)})" if self.is_c else f"{word('if')} {self.operation(*test)} {word('then')}"
        )
        lines = self.body(opening, then, closer="" if otherwise else "end")
        return lines + (self.body("else" if self.is_c else word("else"), otherwise) if otherwise else [])

    def procedure(self, name, block, is_shared):
        word, mode = self.word, self.pick("var ", "ref ", "by-reference ") * is_shared
        if self.is_c:
            return self.body(f"void {name}({self.pick(mode + 'int ', 'int ' + '&' * is_shared)}x, int y)", block)
        if self.notation == "pascal":
            header = f"{word('procedure')} {name}({mode}x: integer; y: integer){self.pick(';', ':', '')}"
        elif self.notation == "algol":
            header = f"{word('procedure')} {name}(x, y); {mode + 'x; ' if mode else ''}integer x, y;"
        else:
            header = f"{word(self.pick('def', 'proc', 'sub', 'function'))} {name}({mode}x, y){self.pick(':', '')}"
        return self.body(header, block)

    def program(self, procedures, shared, main):
        names = ", ".join(["k", *GLOBALS])
        lines = [line for name, block in procedures.items() for line in self.procedure(name, block, shared[name])]
        if self.is_c:
            lines = [
                f"int {names}, a[3];",
                *lines,
                *self.body(self.pick("void main()", "main", "int main(void)"), main),
            ]
        elif self.notation == "pascal":
            declarations = [f"var {names}: integer;", "    a: array[1..2] of integer;"]
            lines = ["program Random;", *declarations, *lines, *self.body("", main)]
            lines[-1] += "."
        elif self.notation == "algol":
            lines = ["begin", f"integer {names}; integer array a[1:2];", *lines, *self.statements(main), "end"]
        else:
            lines += self.statements(main)
        return "\n".join(lines)
