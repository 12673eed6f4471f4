"""A whole program in another language. It runs on a store of its own."""

import re
from collections.abc import Callable

from .. import limits
from ..errors import ProgramError
from ..evaluation.runtime import Runtime
from ..primitives.statements import written
from ..rewriting.derivation import Derivation
from ..rewriting.store import Store
from ..session import VARIABLE_WIDTH, Outcome
from ..showing import Output
from ..source import Span
from ..strategies import Strategy
from ..terms import Term
from ..values import FALSE, TRUE, Value
from . import reader_of
from .translation import Translation, translate


class Exercise:
    def __init__(self, language: str, region: Span, input_text: str = "") -> None:
        self.language, self.inputs = language, _read_inputs(input_text)
        with limits.guarded():
            self.program = reader_of(language)(region)

    def translation(self, strategy: Strategy, annotate: bool = False) -> Translation:
        if not self.program.dialect.follows_strategy and (strategy.mode.name == "macro" or strategy.scope != "static"):
            raise ProgramError("usage", "Macros and dynamic scope are for pseudo-code only.")
        with limits.guarded():
            return translate(self.program, strategy, self.inputs, annotate)

    def term(self, strategy: Strategy) -> Term:
        return self.translation(strategy).term

    def attempt(self, strategy: Strategy, budget: int | None = None, write: Callable[[str], object] | None = None) -> Outcome:
        pieces: list[str] = []
        outcome, runtime, translation = Outcome(), Runtime(), None
        runtime.store.print = Output(write or pieces.append)
        runtime.set_budget(budget)
        try:
            translation = self.translation(strategy)
            outcome.notes = list(translation.notes)
            with limits.guarded():
                report = runtime.evaluate(translation.term, translation.strategy)
                for name, slot in zip(translation.reported, report.slots, strict=True):
                    outcome.variables[name] = written(runtime.store, runtime.store.read(slot), VARIABLE_WIDTH, True)
        except ProgramError as error:
            outcome.error = reworded(error, translation) if translation else error
        outcome.output = "".join(pieces)
        return outcome

    def derive(self, strategy: Strategy, annotate: bool = False) -> tuple[Derivation, Translation]:
        translation = self.translation(strategy, annotate)
        forms = [(translation.term, translation.strategy)]
        return Derivation(forms, Store({}, lambda _: False), shortcuts=False), translation


def reworded(error: ProgramError, translation: Translation) -> ProgramError:
    message = error.message.replace("add `--temporaries`", "leave out `--no-temporaries`")
    for ours, theirs in translation.rewordings.items():
        message = message.replace(ours, theirs)
    if error.kind == "unset" and error.span and " has no value yet. " in message:
        message = f"`{error.span.excerpt}` has no value yet. It must be assigned before it is read."
    message = re.sub(r"^`(?:quotient|remainder|1\+|1-)` needs", "This needs", message)
    message = re.sub(r"given #\(.*", "given an array.", message.replace("given #t", "given true").replace("given #f", "given false"))
    return ProgramError(error.kind, message.replace("#<unset>", "no value"), error.span)


def _read_inputs(text: str) -> list[Value]:
    values: list[Value] = []
    for word in text.replace(",", " ").replace("−", "-").split():
        if word.lower() in ("true", "false"):
            values.append(TRUE if word.lower() == "true" else FALSE)
        elif re.fullmatch(r"[-+]?[0-9]{1,4000}(\.[0-9]+)?", word):
            values.append(float(word) if "." in word else int(word))
        else:
            raise ProgramError("usage", f"`--input` takes numbers, `true` and `false`, not `{word[:40]}`.")
    return values
