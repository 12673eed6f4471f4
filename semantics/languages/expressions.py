"""Translates expressions and calls to core terms."""

from collections.abc import Sequence

from ..errors import ProgramError, count, did_you_mean
from ..primitives import PRIMITIVES
from ..source import Span
from ..strategies import MACRO, MODES, Mode, Strategy
from ..terms import App, Const, If, Lam, Note, Parameter, Set, Term, Var, let
from ..values import BLANK, FALSE, TRUE, UNSET, String
from . import marks, tree
from .reading import static_error
from .scopes import Entity, Scope
from .survey import Survey

_PRIMITIVE_FOR = {"div": "quotient", "mod": "remainder", "**": "#%power", "()": "#%value"}
TESTS = {"<", ">", "<=", ">=", "=", "!=", "and", "or", "not"}
_ARITHMETIC = {"+", "-", "*", "/", "div", "mod", "**", *TESTS}
BUILT_IN = {
    "abs": "abs", "sqrt": "sqrt", "min": "min", "max": "max", "odd": "odd?", "even": "even?", "sign": "#%sign",
    "entier": "floor", "floor": "floor", "ceil": "ceiling", "trunc": "truncate", "round": "round", "succ": "1+",
    "pred": "1-", "len": "#%length", "length": "#%length", "pow": "#%power", "mod": "modulo", "sin": "sin",
    "cos": "cos", "exp": "exp", "ln": "log", "log": "log", "arctan": "atan",
}  # fmt: skip


def apply(primitive: str, span: Span | None, *arguments: Term) -> Term:
    return App([Const(PRIMITIVES[primitive]), *arguments]).at(span)


def text(content: str) -> Term:
    return Const(String(content))


class Expressions:
    def __init__(self, program: tree.Program, strategy: Strategy, annotate: bool) -> None:
        self.dialect, self.strategy, self.annotate = program.dialect, strategy, annotate
        self.survey = Survey(program)
        self.notes = dict.fromkeys(program.notes)
        self.undeclared: list[str] = []  # The names that were taken as globals.
        self.globals = Scope()
        self.global_contents: dict[str, Term] = {}
        self.global_setup: list[Term] = []
        self.unset = Const(BLANK if self.dialect.copies_unset else UNSET)
        self.modes = modes = {
            self.mode_of(procedure, formal) for procedure in self.survey.procedures for formal in procedure.formals
        }
        self.is_dynamic = strategy.scope == "dynamic" or MACRO in modes or strategy.mode is MACRO
        self.dynamic_names = self.survey.dynamic_names(MACRO in modes) if self.is_dynamic else []
        # By reference, a by-name parameter would be evaluated at the call.
        self.dynamic_mode = "name" if MODES["name"] in modes else "reference"

    def mode_of(self, procedure: tree.Procedure, formal: tree.Formal) -> Mode:
        if self.survey.takes_procedure(procedure, formal):
            return MODES["value"]
        for name, mode in self.strategy.overrides:
            if self.dialect.key_of(name) == self.dialect.key_of(formal.name.key):
                return mode
        if formal.mode and (self.dialect.follows_strategy or not self.strategy.named):
            return MODES.get(formal.mode, MACRO)
        return self.strategy.mode

    def note(self, label: object, term: Term, watched: Sequence[Term] = ()) -> Term:
        return Note(label, term, watched).at(term.span) if self.annotate else term

    # Names.

    def entity(self, name: tree.Name, scope: Scope) -> Entity:
        if found := scope.find(name.key):
            return found
        hint = did_you_mean(name.span.text, scope.visible())
        if self.dialect.makes_globals and name.key in self.survey.assigned:
            entity = self.new_global(self.survey.assigned[name.key])
            self.undeclared.append(f"`{entity.shown}`")
            if hint and name.key not in self.survey.surely_assigned:
                self.notes[f"`{entity.shown}` is passed, but never assigned.{hint}"] = None
            return entity
        raise ProgramError("unbound", f"`{name.span.text}` is not declared.{hint}", name.span)

    def new_global(self, name: tree.Name) -> Entity:
        entity = self.globals.declare(name)
        self.global_contents[entity.core] = Const(0) if self.dialect.globals_start_at_zero else self.unset
        if rank := self.survey.ranks.get(name.key):
            self.global_setup.append(Set(Var(entity.core), apply("#%growing-array", name.span, Const(rank))))
        return entity

    def dynamic_arguments(self, scope: Scope) -> list[Term]:
        """The latest binding of each name that is passed along under dynamic scope."""
        found = [scope.find(key, skip_macros=True) for key in self.dynamic_names]
        return [Var(entity.core) for entity in found if entity]

    def dynamic_parameters(self, scope: Scope) -> list[Parameter]:
        """Let the new `scope` take those names from its caller. A macro's parameter is text, and stays."""
        for key in self.dynamic_names:
            outer = scope.find(key)
            scope.passed[key] = Entity(key, scope.fresh(key))
            if outer and outer.mode is MACRO:
                scope.names[key] = outer
        return [Parameter(entity.core, self.dynamic_mode) for entity in scope.passed.values()]

    def procedure_named(self, key: str, scope: Scope) -> tree.Procedure | None:
        """The declaration that the name refers to; under dynamic scope, one that it may refer to."""
        entity = scope.find(key)
        if entity and any(entity is inner.passed.get(key) for inner in scope.chain()):
            return next((p for p in self.survey.procedures if p.name.key == key), None)
        return entity.procedure if entity else None

    def result_of(self, name: tree.Name, scope: Scope) -> str | None:
        """The result variable, if this names a function that encloses it."""
        entities = [inner.names.get(name.key) for inner in scope.chain()]
        nearest = next(filter(None, entities), None)
        return nearest.result if nearest else None

    def variable(self, name: tree.Name, scope: Scope) -> Term:
        entity = self.entity(name, scope)
        if entity.label:
            raise static_error(f"`{entity.shown}` is a label, not a variable.", name)
        if entity.mode is MACRO:
            return App([Var(entity.core), *self.dynamic_arguments(scope)]).at(name.span)
        return Var(entity.core).at(name.span)

    def _name(self, name: tree.Name, scope: Scope, is_operand: bool) -> Term:
        entity, procedure = self.entity(name, scope), self.procedure_named(name.key, scope)
        if procedure and procedure.formals and (result := self.result_of(name, scope)):
            return Var(result).at(name.span)
        if (procedure and (is_operand or not procedure.formals)) or entity.type == "procedure":
            return self.call(tree.Call(name.span, name, []), scope)
        entity.may_be_array |= not is_operand
        return self.variable(name, scope)

    # Expressions.

    def expression(self, node: tree.Tree, scope: Scope, is_operand: bool = False) -> Term:
        span = node.span
        match node:
            case tree.Literal(value=value):
                return Const(value).at(span)
            case tree.Name():
                return self._name(node, scope, is_operand)
            case tree.ProcedureValue(name=name):
                return self.variable(name, scope)
            case tree.Index(array=array, index=index):
                return apply("#%element", span, self.expression(array, scope), self.expression(index, scope, True))
            case tree.Choice():
                return self._choice(node, scope)
            case tree.Operation(operator=operator) if operator in TESTS:
                test = self.condition(node, scope)
                return If(test, Const(1), Const(0)).at(span) if self.dialect.numbers_as_truth else test
            case tree.Operation():
                return self._operation(node, scope, is_operand)
            case tree.Conditional(test=test, then=then, otherwise=otherwise):
                branches = [self.expression(branch, scope, is_operand) for branch in (then, otherwise)]
                return If(self.condition(test, scope), *branches).at(span)
            case tree.ArrayLiteral():
                return self.array_literal(node, scope, self.dialect.first_index)
            case tree.Assign():
                return self.assignment(node, scope)
            case tree.Fail(kind=kind, message=message):
                return apply("#%fail", span, text(kind), text(message))
        assert isinstance(node, tree.Call)
        return self.call(node, scope)

    def condition(self, node: tree.Tree, scope: Scope) -> Term:
        if not isinstance(node, tree.Operation) or node.operator not in {*TESTS, "()"}:
            return apply("#%true?", node.span, self.expression(node, scope, True))
        if node.operator in ("and", "or", "not", "()"):
            first, *rest = [self.condition(operand, scope) for operand in node.operands]
            if not rest:
                return apply("not", node.span, first) if node.operator == "not" else first
            branches = (rest[0], Const(FALSE)) if node.operator == "and" else (Const(TRUE), rest[0])
            return If(first, *branches).at(node.span)
        operands = [self.expression(operand, scope, node.operator not in "!=") for operand in node.operands]
        if node.operator not in ("=", "!="):
            return apply(node.operator, node.span, *operands)
        equal = apply("#%equal?", node.span, *operands)
        return equal if node.operator == "=" else apply("not", node.span, equal)

    def _operation(self, node: tree.Operation, scope: Scope, is_operand: bool) -> Term:
        operator = node.operator
        is_operand = operator in _ARITHMETIC or (operator == "()" and is_operand)
        operands = [self.expression(operand, scope, is_operand) for operand in node.operands]
        if operator == "()" and is_operand:
            return operands[0]
        if operator == "+" and len(operands) == 1:
            operands.insert(0, Const(0))
        if operator == "/":
            operator = "#%c/" if self.dialect.truncates and not self._is_real(node, scope) else "#%real/"
        return apply(_PRIMITIVE_FOR.get(operator, operator), node.span, *operands)

    def _is_real(self, node: tree.Tree, scope: Scope) -> bool:
        """Whether it is declared real, though it may hold a whole number now."""
        match node:
            case tree.Name(key=key):
                entity = scope.find(key)
                return entity is not None and entity.type == "real"
            case tree.Index(array=inner) | tree.Call(callee=inner):
                return self._is_real(inner, scope)
            case tree.Operation(operator=operator, operands=operands) if operator in ("+", "-", "*", "/", "()"):
                return True in [self._is_real(operand, scope) for operand in operands]
        return False

    def _choice(self, node: tree.Choice, scope: Scope) -> Term:
        selector = Scope(scope).fresh("index′")
        term = apply("#%fail", node.span, text("index"), text(node.failure), Var(selector))
        for number, option in reversed(node.options.items()):
            chosen = self.variable(option, scope).at(node.span)
            term = If(apply("=", node.span, Var(selector), Const(number)), chosen, term)
        return let([(selector, self.expression(node.selector, scope, True))], term).at(node.span)

    def array_literal(self, node: tree.ArrayLiteral, scope: Scope, low: int) -> Term:
        items = [
            self.array_literal(item, scope, low)
            if isinstance(item, tree.ArrayLiteral)
            else self.expression(item, scope)
            for item in node.items
        ]
        return apply("#%array-of", node.span, Const(low), *items)

    def new_array_for(self, name: tree.Name, literal: tree.ArrayLiteral, scope: Scope) -> Term:
        """An array that has no declared bounds."""
        low = 0 if name.key in self.survey.indexed_at_zero else self.dialect.first_index
        self.notes[f"`{name.span.text}` is taken to start at index {low}."] = None
        return self.array_literal(literal, scope, low)

    # Assignment.

    def place(self, node: tree.Tree, scope: Scope) -> Term:
        if isinstance(node, tree.Name):
            if result := self.result_of(node, scope):
                return Var(result).at(node.span)
            if self.entity(node, scope).procedure:
                raise static_error(f"`{node.span.text}` is a procedure, so it cannot be assigned here.", node)
            return self.variable(node, scope)
        if isinstance(node, tree.Index | tree.Choice | tree.Fail):
            return self.expression(node, scope)
        raise ProgramError(
            "not-a-variable", f"`{node.span.excerpt}` is not a variable, so it cannot be assigned.", node.span
        )

    def assignment(self, node: tree.Assign, scope: Scope) -> Term:
        target = self.place(node.target, scope)
        if node.operator is None:
            return self._plain_assignment(node, target, scope)
        inner, place = Scope(scope), node.target
        if any(isinstance(part, tree.Call | tree.Assign) for part in tree.walk(place)):  # Find it only once.
            inner.declare(place := tree.Name(node.target.span, "place′"))
        update = self._operation(tree.Operation(node.span, node.operator, [place, node.value]), inner, True)
        term = Set(self.place(place, inner), update).at(node.span)
        if node.gives_old_value:
            term = apply("-" if node.operator == "+" else "+", node.span, term, Const(1))
        return let([(entity.core, target) for entity in inner.names.values()], term, "reference").at(node.span)

    def _plain_assignment(self, node: tree.Assign, target: Term, scope: Scope) -> Term:
        entity = scope.find(node.target.key) if isinstance(node.target, tree.Name) else None
        if entity and isinstance(node.target, tree.Name) and isinstance(node.value, tree.ArrayLiteral):
            if entity.bounds:
                return apply("#%initialize", node.span, target, self.expression(node.value, scope))
            value = self.new_array_for(node.target, node.value, scope)
        else:
            value = self.expression(node.value, scope)
        is_array = isinstance(node.value, tree.Name | tree.ArrayLiteral) and self.survey.has_arrays
        if entity and is_array and self.dialect.copies_arrays and self.dialect.copies_unset:
            entity.may_be_array = True
            place = Var(Scope(scope).fresh("place′"))
            copy = Set(place, apply("#%copy-into", node.span, place, value)).at(node.span)
            if entity.mode not in (MACRO, MODES["name"], MODES["name-worth"], MODES["need"]):
                return let([(place.name, target)], copy, "reference").at(node.span)
            value = apply("#%copy", node.span, value)
        return Set(target, value).at(node.span)

    # Calls.

    def call(self, node: tree.Call, scope: Scope) -> Term:
        callee, given = node.callee, len(node.arguments)
        if isinstance(callee, tree.Name) and not scope.find(callee.key):
            if callee.key.lower() not in BUILT_IN:
                hint = did_you_mean(callee.span.text, [*scope.visible(), *BUILT_IN, "print", "writeln"])
                raise ProgramError("unbound", f"There is no procedure `{callee.span.text}`.{hint}", callee.span)
            return apply(BUILT_IN[callee.key.lower()], node.span, *[self.expression(a, scope) for a in node.arguments])
        entity = self.entity(callee, scope) if isinstance(callee, tree.Name) else None
        operator = self.variable(callee, scope) if isinstance(callee, tree.Name) else self.expression(callee, scope)
        procedure = entity.procedure if entity else None
        if procedure and len(procedure.formals) != given:
            taken = count(len(procedure.formals), "argument")
            raise ProgramError("arity", f"`{callee.span.text}` takes {taken}, but is given {given}.", node.span)
        if entity and entity.bounds:
            raise static_error(f"`{entity.shown}` is an array. Its elements are written `{entity.shown}[…]`.", node)
        if not procedure:
            operator = apply("#%callable", node.span, operator, Const(given), Const(len(self.dynamic_names)))
            named = self.procedure_named(callee.key, scope) if isinstance(callee, tree.Name) else None
            procedure = named if named and len(named.formals) == given else self.survey.passed_procedure(given)
        is_known = bool(entity and entity.procedure)
        arguments = [self._argument(a, procedure, index, is_known, scope) for index, a in enumerate(node.arguments)]
        call = App([operator, *arguments, *self.dynamic_arguments(scope)]).at(node.span)
        return self.note(marks.Call(node.span), call)

    def _argument(
        self, node: tree.Tree, callee: tree.Procedure | None, index: int, is_known: bool, scope: Scope
    ) -> Term:
        formal = callee.formals[index] if callee else None
        mode = self.mode_of(callee, formal) if callee and formal else None
        parameters: list[Parameter] = []
        if mode is MACRO:
            parameters = self.dynamic_parameters(scope := Scope(scope))
        if isinstance(node, tree.Name) and self._passes_procedure(node, callee, formal, scope):
            term = self.variable(node, scope)
        else:
            term = self.expression(node, scope)
            is_call = isinstance(node, tree.Call) or (
                isinstance(node, tree.Name) and self._names_procedure(node, scope)
            )
            if (is_call or isinstance(node, tree.Conditional)) and not (is_known and mode is MODES["value"]):
                term = apply("#%value", node.span, term)
        return Lam(tuple(parameters), term).at(node.span) if mode is MACRO else term

    def _names_procedure(self, name: tree.Name, scope: Scope) -> bool:
        return bool(self.procedure_named(name.key, scope)) or self.entity(name, scope).type == "procedure"

    def _passes_procedure(
        self, name: tree.Name, callee: tree.Procedure | None, formal: tree.Formal | None, scope: Scope
    ) -> bool:
        """The bare name of a function with no parameters is a call, unless a procedure is asked for."""
        if not self._names_procedure(name, scope):
            return False
        if callee and formal and self.survey.takes_procedure(callee, formal):
            return True
        if procedure := self.procedure_named(name.key, scope):
            return bool(procedure.formals) or not _gives_value(procedure)
        return not (formal and formal.type)


def _gives_value(procedure: tree.Procedure) -> bool:
    return any(
        (isinstance(part, tree.Return) and part.value is not None)
        or (isinstance(part, tree.Assign) and getattr(part.target, "key", None) == procedure.name.key)
        for part in tree.walk(procedure.body)
    )
