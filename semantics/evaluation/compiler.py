"""Compiles one `Code` to one Python function, for one strategy.

Of the eight modes it knows three ways to take an argument. What a mode then does with it comes from
`with_variables`, as a term, exactly as in the rewriter.
"""

import ast
from collections.abc import Callable, Sequence
from enum import Enum
from functools import partial
from typing import TYPE_CHECKING, TypeAlias

from ..primitives import Primitive
from ..primitives.containers import element, set_element
from ..strategies import Binding, Takes, with_variables
from ..terms import (
    App,
    Box,
    Const,
    Escape,
    If,
    Lam,
    LetEc,
    Rho,
    Seq,
    Set,
    Setter,
    Term,
    Var,
    Vector,
    While,
    as_value,
    assigned,
    free,
    is_unset,
)
from ..values import Pair, split_list
from . import inlining, python
from .function import Local
from .objects import Closure, Code, Entry, Held, LiveEscape, Shape
from .variables import Scope, Variables

if TYPE_CHECKING:
    from .runtime import Runtime

# Python refuses deep trees and more than 20 nested blocks, so deeper terms get a function of their own.
_MAX_DEPTH, _MAX_BLOCKS = 60, 6
_MAX_DIRECT = 25  # With more arguments, CPython makes the call through C, whose stack is small.
_HELD_AS = {Takes.VALUE: Held.VALUE, Takes.VARIABLE: Held.ANY_CELL, Takes.EXPRESSION: Held.DELAYED}


class To(Enum):
    RETURN = "return"
    DISCARD = "discard"


Destination: TypeAlias = To | str  # A string names a Python variable.


def compile_code(code: Code, runtime: "Runtime", entry: str) -> Entry:
    """`entry` names the attribute of `Code` that the function is for."""
    need_cells: set[int] = set()
    while True:
        known = len(need_cells)
        compiler = Compiler(code, runtime, need_cells)
        parameters = compiler.function(wants_variable=entry == "place", is_direct=entry == "direct")
        if len(need_cells) == known:
            return compiler.finish(parameters)


class Compiler(Variables):
    def __init__(self, code: Code, runtime: "Runtime", need_cells: set[int]) -> None:
        super().__init__(runtime, need_cells)
        self.code, self.strategy = code, runtime.strategy
        self.incoming: list[str] = []  # The Python variables that receive this procedure's arguments.
        self.loops = False  # Whether it calls itself in tail position.
        self.depth = self.blocks = 0

    def function(self, wants_variable: bool, is_direct: bool) -> list[str]:
        """Emit the body, and give the names of its parameters."""
        scope = {c.name: Local(self.temporary("v"), c.held, None, c.substitutable) for c in self.code.captures}
        captured, term = [local.python for local in scope.values()], self.code.term
        if not self.code.is_procedure:
            if captured:
                self.add("(_, *NAMES) = call", NAMES=captured)
            self.spend()
            self.emit(term, self._with_own_copies(scope), To.RETURN, wants_variable)
            return ["call"]
        assert isinstance(term, Lam)
        self.incoming = [self.temporary("v") for _ in term.parameters]
        if not is_direct:
            self.add("(_, self, *NAMES) = call", NAMES=self.incoming)
        if captured:
            self.add("(*NAMES,) = self.captured", NAMES=captured)
        with self.nested() as body:
            self.spend()
            self.enter(term, self.incoming, scope, To.RETURN, wants_variable)
        self.add("while True:\n BODY" if self.loops else "BODY", BODY=body)
        return ["self", *self.incoming] if is_direct else ["call"]

    def _with_own_copies(self, scope: dict[str, Local]) -> Scope:
        """A borrowed variable becomes one of this function's own, which can be put in a cell."""
        for name, borrowed in scope.items():
            if borrowed.held in (Held.VALUE, Held.VALUE_OR_UNSET):
                scope[name] = self.declare(borrowed.held, borrowed.substitutable)
                with self.nested() as copy:
                    self.initialize(scope[name], python.name(borrowed.python))
                self.add("if V is not unset:\n COPY", V=borrowed.python, COPY=copy)
        return scope

    def spend(self) -> None:
        if self.runtime.is_metered:
            self.add("runtime.fuel -= 1\nif runtime.fuel < 0: runtime.give_up()")

    # Terms.

    def emit(self, term: Term, scope: Scope, to: Destination, wants_variable: bool = False) -> None:
        """Run the term. Where a variable is wanted, it ends in a cell if it can, and else in a value."""
        while isinstance(term, Seq):
            self.emit(term.first, scope, To.DISCARD)
            term = term.rest
        self.depth += 1
        if self._is_too_deep(term):
            self.finish_call(self.delayed(term, scope), to, wants_variable, 1)
        else:
            self._emit(term, scope, to, wants_variable)
        self.depth -= 1

    def _is_too_deep(self, term: Term) -> bool:
        return (self.depth > _MAX_DEPTH or self.blocks > _MAX_BLOCKS) and not _is_atom(term)

    def _emit(self, term: Term, scope: Scope, to: Destination, wants_variable: bool) -> None:
        match term:
            case Var(name):
                local = self.lookup(name, scope)
                if local.held is Held.DELAYED:
                    self.finish_call(python.name(local.python), to, wants_variable, self.site(term))
                elif wants_variable:
                    self.deliver(self.cell_of(local), to)
                elif local.held is Held.ANY_CELL:
                    self.finish_call(self.read(term, local), to, False, self.site(term))
                else:
                    self.deliver(self.read(term, local), to)
            case If(test, then, otherwise):
                condition = self.test(test, scope)
                with self.nested() as yes:
                    self.emit(then, scope, to, wants_variable)
                with self.nested() as no:
                    self.emit(otherwise, scope, to, wants_variable)
                self.add("if TEST:\n YES\nelse:\n NO", TEST=condition, YES=yes, NO=no)
            case Set():
                self.deliver(self.assignment(term, scope), to)
            case Rho():
                self.emit(term.body, self.bind(term, scope), to, wants_variable)
            case While():
                self.loop(term, scope)
                self.deliver(python.name("void"), to)
            case LetEc():
                self.deliver(self.catch(term, scope), to)
            case App([Const(Primitive() as primitive), *_]):
                result = self.primitive(primitive, term, scope)
                if primitive.gives_variable and not wants_variable:
                    result = python.expression("CELL.content", self.site(term), CELL=result)
                self.deliver(result, to)
            case App([Lam() as procedure, *arguments]) if len(procedure.parameters) == len(arguments):
                given = self.arguments(arguments, self.runtime.shape_of(procedure), procedure, scope)
                self.enter(procedure, [self._own_name(value) for value in given], scope, to, wants_variable)
            case App():
                self.call(term, scope, to, wants_variable)
            case _:
                self.deliver(self.literal(term, scope), to)

    def value(self, term: Term, scope: Scope, wants_variable: bool = False) -> ast.expr:
        """An expression for the term's result, after whatever statements it needs."""
        name = self.temporary()
        self.emit(term, scope, name, wants_variable)
        last = self.block[-1]
        if isinstance(last, ast.Assign) and getattr(last.targets[0], "id", None) == name:
            self.block.pop()
            return last.value
        return python.name(name)

    def deliver(self, result: ast.expr, to: Destination) -> None:
        if to is To.RETURN:
            self.add("return X", X=result)
        elif isinstance(to, str):
            self.add("T = X", T=to, X=result)
        elif not isinstance(result, ast.Name | ast.Constant):
            self.add("X", X=result)

    def in_order(self, parts: Sequence[Callable[[], ast.expr]]) -> list[ast.expr]:
        """Expressions for several operands. One that needs statements must not overtake those before it."""
        results: list[ast.expr] = []
        settled = 0
        for part in parts:
            with self.nested() as statements:
                result = part()
            if statements:
                results[settled:] = [self.settled(earlier) for earlier in results[settled:]]
                settled = len(results)
                self.block += statements
            results.append(result)
        return results

    def values(self, terms: Sequence[Term], scope: Scope) -> list[ast.expr]:
        return self.in_order([partial(self.value, term, scope) for term in terms])

    def literal(self, term: Term, scope: Scope) -> ast.expr:
        match term:
            case Lam():
                return self.closure(term, scope)
            case Escape(name):
                is_bound = name in scope and scope[name].held is Held.ESCAPE
                return python.name(scope[name].python if is_bound else self.constant(LiveEscape(name, False)))
            case Box(slot) | Setter(slot):
                box = python.expression("LiveBox(CELL)", CELL=self.cell_of(self.lookup(slot, scope)))
                return box if isinstance(term, Box) else python.expression("Setter(BOX.slot)", BOX=box)
            case Vector(slots):
                cells = [self.cell_of(self.lookup(slot, scope)) for slot in slots]
                return python.expression("LiveVector([*CELLS])", CELLS=cells)
            case Const(value) if type(value) is Pair and term.children():
                items, end = split_list(value)
                parts = [self.literal(x if isinstance(x, Term) else Const(x), scope) for x in (end, *items)]
                return python.expression("make_list([*ITEMS], END)", ITEMS=parts[1:], END=parts[0])
        value = as_value(term)
        return python.literal(value) if type(value) is int else python.name(self.constant(value))

    def test(self, term: Term, scope: Scope) -> ast.expr:
        """A Python boolean for whether the term is not `#f`."""
        value = self.value(term, scope)
        if isinstance(value, ast.IfExp) and getattr(value.body, "id", None) == "yes":
            return value.test
        return python.expression("X is not no", X=value)

    def loop(self, term: While, scope: Scope) -> None:
        self.blocks += 1
        with self.nested() as before:
            condition = self.test(term.test, scope)
        with self.nested() as body:
            self.spend()
            self.emit(term.body, scope, To.DISCARD)
        self.blocks -= 1
        # CPython 3.11 specialises a function only on a plain backward jump, which `while True` has.
        self.add("while True:\n BEFORE\n if not TEST: break\n BODY", BEFORE=before, TEST=condition, BODY=body)

    def catch(self, term: LetEc, scope: Scope) -> ast.expr:
        escape, result = self.temporary(), self.temporary()
        self.blocks += 2
        with self.nested() as body:
            self.emit(term.body, {**scope, term.name: Local(escape, Held.ESCAPE)}, result)
        self.blocks -= 2
        self.add(
            "K = LiveEscape(NAME)\n"
            "try:\n BODY\n"
            "except Jump as jump:\n if jump.escape is not K: raise\n T = jump.value\n"
            "finally:\n K.is_live = False",
            K=escape,
            NAME=self.constant(term.name),
            BODY=body,
            T=result,
        )
        return python.name(result)

    # Binding and assignment.

    def bind(self, term: Rho, scope: Scope, substitutable: Sequence[str] = ()) -> Scope:
        inner = dict(scope)
        for name, content in term.bindings.items():
            held = Held.VALUE_OR_UNSET if is_unset(content) else Held.VALUE if content.is_value else Held.ANY_CELL
            inner[name] = self.declare(held, name in substitutable)
        for name, content in term.bindings.items():
            if not is_unset(content):
                self.initialize(inner[name], (self.literal if content.is_value else self.delayed)(content, inner))
        return inner

    def enter(self, procedure: Lam, given: Sequence[str], scope: Scope, to: Destination, wants_variable: bool) -> None:
        """Bind the parameters to the arguments that the Python variables `given` hold, and run the body."""
        inner, bindings, substitutable = dict(scope), [], []
        for parameter, argument in zip(procedure.parameters, given, strict=True):
            name, mode = parameter.name, self.strategy.mode_of(parameter)
            held = _HELD_AS[self.strategy.takes(mode)]
            if mode.shortcut and name not in assigned(procedure.body):
                substitutable.append(name)
            if held is Held.VALUE:
                inner[name] = self.parameter(argument, name in substitutable)
            elif mode.holds is None:
                inner[name] = Local(argument, held)
            else:
                hidden = f"{name} {argument}"  # With its space, no program can spell it.
                inner[hidden] = Local(argument, held)
                bindings.append(Binding(name, mode, Var(hidden)))
        body = procedure.body
        if bindings:
            variables = with_variables(bindings, body, self.strategy, self.temporary(" r"))
            assert isinstance(variables, Rho)
            inner, body = dict(self.bind(variables, inner, substitutable)), variables.body
        self.emit(body, inner, to, wants_variable)

    def _own_name(self, value: ast.expr) -> str:
        self.add("V = X", V=(name := self.temporary("v")), X=value)
        return name

    def assignment(self, term: Set, scope: Scope) -> ast.expr:
        target = term.target
        if isinstance(target, Var) and (local := self.lookup(target.name, scope)).held is not Held.DELAYED:
            return self.assign(local, self.value(term.value, scope), target)
        cell = self.temporary()
        self.emit(target, scope, cell, wants_variable=True)
        self.add("if type(T) is not Cell: runtime.refuse_assignment(T)", self.site(target), T=cell)
        return self.assign(Local(cell, Held.CELL), self.value(term.value, scope), target)

    # Calls.

    def primitive(self, primitive: Primitive, call: App, scope: Scope) -> ast.expr:
        arguments, line = call.parts[1:], self.site(call)
        if primitive.name == "not" and len(arguments) == 1:
            return python.expression("yes if not TEST else no", TEST=self.test(arguments[0], scope))
        operands = self.values(arguments, scope)
        if (primitive.function, len(operands)) in ((element, 2), (set_element, 3)):
            vector, index, *value = [self.named(operand) for operand in operands]
            template = "try:\n T = V.slots[I if I >= 0 else None]\nexcept Exception:\n T = CHECKED(V, I)"
            self.add(template, line, T=(cell := self.temporary()), V=vector, I=index, CHECKED=self.constant(element))
            return self.assign(Local(cell, Held.CELL), value[0], call) if value else python.name(cell)
        if primitive.name == "cons" and len(operands) == 2:
            pair = self.temporary()
            self.add("T = new(Pair); T.car = A; T.cdr = B", T=pair, A=operands[0], B=operands[1])
            return python.name(pair)
        checked = self.constant(primitive.function)
        inline = (inlining.OTHERS if self.runtime.is_metered else inlining.ALL).get((primitive.name, len(operands)))
        if inline:
            holes = dict(zip("ABC", map(self.named, operands) if inline.repeats else operands, strict=False))
            result = python.expression(inline.template, line, T=self.temporary("v"), CHECKED=checked, **holes)
            return python.expression("yes if TEST else no", TEST=result) if inline.is_test else result
        if not primitive.accepts(len(operands)) or self.runtime.is_metered:
            template = "runtime.apply(F, [*OPERANDS])"
            return python.expression(template, line, F=self.constant(primitive), OPERANDS=operands)
        heap = [python.name("store")] if primitive.uses_heap else []
        return python.expression("F(*OPERANDS)", line, F=checked, OPERANDS=[*heap, *operands])

    def arguments(self, terms: Sequence[Term], shape: Shape, callee: Lam | str, scope: Scope) -> list[ast.expr]:
        """Each argument, as far as `shape` asks. `callee` is the λ, or the Python variable of its closure."""

        def argument(index: int) -> ast.expr:
            term = terms[index]
            if shape[index] is Takes.EXPRESSION:
                return self.delayed(term, scope)
            if shape[index] is Takes.VALUE or _is_variable(term, scope):
                return self.value(term, scope, shape[index] is Takes.VARIABLE)
            self.emit(term, scope, cell := self.temporary(), wants_variable=True)
            procedure = self.constant(callee) if isinstance(callee, Lam) else python.expression("F.code.term", F=callee)
            template = "if type(T) is not Cell: T = runtime.temporary(T, LAM, INDEX, TERM)"
            self.add(template, T=cell, LAM=procedure, INDEX=python.literal(index), TERM=self.constant(term))
            return python.name(cell)

        return self.in_order([partial(argument, index) for index in range(len(terms))])

    def call(self, term: App, scope: Scope, to: Destination, wants_variable: bool) -> None:
        """Guess the callee's shape. If that is wrong, the runtime gets the arguments unevaluated."""
        operator, *arguments = term.parts
        shape, line = self._likely_shape(operator, len(arguments), scope), self.site(term)
        callee, code = self.temporary(), self.temporary()
        self.emit(operator, scope, callee)
        result = self.temporary() if to is To.DISCARD else to
        with self.nested() as expected:
            given = self.arguments(arguments, shape, callee, scope)
            if to is To.RETURN and self._may_be_self(shape):
                self.loops, given = True, [self.named(argument) for argument in given]
                self.add("if F is self:\n (*NAMES,) = (*GIVEN,)\n continue", F=callee, NAMES=self.incoming, GIVEN=given)
            pending = python.expression("(C, F, *GIVEN)", C=code, F=callee, GIVEN=given)
            if to is not To.RETURN and not wants_variable and len(given) < _MAX_DIRECT:
                pending = python.expression("(entry := C.direct)(F, *GIVEN)", line, C=code, F=callee, GIVEN=given)
            self.deliver(pending, result)
        with self.nested() as otherwise:
            self._expose(arguments, scope)
            delayed = [self.delayed(argument, scope, borrow=True) for argument in arguments]
            site = self.constant(self.runtime.general_call(term))
            self.deliver(python.expression("(SITE, F, *DELAYED)", SITE=site, F=callee, DELAYED=delayed), result)
        self.add(
            "C = F.code\nif C.shape is SHAPE or runtime.link(F) is SHAPE:\n EXPECTED\nelse:\n OTHERWISE",
            line,
            C=code,
            F=callee,
            SHAPE=self.constant(shape),
            EXPECTED=expected,
            OTHERWISE=otherwise,
        )
        if isinstance(result, str):
            self._bounce(result, wants_variable, line)

    def _expose(self, arguments: Sequence[Term], scope: Scope) -> None:
        """Put in cells the variables that an unexpected callee might change through these arguments."""
        for argument in arguments:
            for name in assigned(argument) if self.runtime.is_all_by_value else free(argument):
                if name in scope:
                    self.cell_of(scope[name])

    def _likely_shape(self, operator: Term, count: int, scope: Scope) -> Shape:
        """That of the procedure which last went by the operator's name, or else the strategy's."""
        if isinstance(operator, Rho) and isinstance(operator.body, Var):  # A named `let`.
            operator = operator.bindings.get(operator.body.name, operator)
        elif isinstance(operator, Var):
            stored = (
                None if operator.name in scope else self.runtime.store.read(self.runtime.store.variable(operator.name))
            )
            operator = (
                stored.code.term
                if type(stored) is Closure
                else self.runtime.local_procedures.get(operator.name, operator)
            )
        if isinstance(operator, Lam) and len(operator.parameters) == count:
            return self.runtime.shape_of(operator)
        return self.runtime.default_shape(count)

    def _may_be_self(self, shape: Shape) -> bool:
        own = self.code.term
        return self.code.is_procedure and isinstance(own, Lam) and shape is self.runtime.shape_of(own)

    def finish_call(self, pending: ast.expr, to: Destination, wants_variable: bool, line: int) -> None:
        """Deliver what may still be a pending call. In tail position, that is for the caller to make."""
        result = self.temporary() if to is To.DISCARD else to
        self.deliver(pending, result)
        if isinstance(result, str):
            self._bounce(result, wants_variable, line)

    def _bounce(self, result: str, wants_variable: bool, line: int) -> None:
        self.add(f"while type(T) is tuple: T = (entry := T[0].{_entry(wants_variable)})(T)", line, T=result)


def _entry(wants_variable: bool) -> str:
    """Templates name it before they call it: CPython cannot specialise a slot that is called as a method."""
    return "place" if wants_variable else "value"


def _is_atom(term: Term) -> bool:
    return term.is_value or isinstance(term, Var)


def _is_variable(term: Term, scope: Scope) -> bool:
    """Whether the term is sure to end in a variable."""
    match term:
        case Var(name):
            return name not in scope or scope[name].held is not Held.DELAYED
        case App([Const(Primitive(gives_variable=True)), *_]):
            return True
    return False
