"""What a primitive is, and the table of them all."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TypeVar

from ..errors import ProgramError, count
from ..values import Heap, Procedure, Value

Function = TypeVar("Function", bound=Callable[..., Value])
_VARARGS = 0x04  # inspect.CO_VARARGS, without the cost of importing it.


@dataclass(slots=True, eq=False)
class Primitive(Procedure):
    name: str
    function: Callable[..., Value]
    example: str = ""
    rule: str = "δ"
    uses_heap: bool = False  # Its first parameter is the heap.
    gives_variable: bool = False  # Its result is a slot, not a value.
    costly: bool = False  # Its work grows with its arguments or its result.

    def apply(self, heap: Heap, arguments: Sequence[Value]) -> Value:
        if not self.accepts(len(arguments)):
            raise self._wrong_count(len(arguments))
        return self.function(heap, *arguments) if self.uses_heap else self.function(*arguments)

    def accepts(self, given: int) -> bool:
        least, most = self.arity
        return least <= given and (most is None or given <= most)

    @property
    def arity(self) -> tuple[int, int | None]:
        code = self.function.__code__
        most = code.co_argcount - self.uses_heap
        return most - len(self.function.__defaults__ or ()), None if code.co_flags & _VARARGS else most

    def _wrong_count(self, given: int) -> ProgramError:
        least, most = self.arity
        wanted = count(least, "argument")
        if most != least:
            wanted = f"at least {wanted}" if most is None else f"{least} or {count(most, 'argument')}"
        return ProgramError("arity", f"`{self.name}` takes {wanted}, but is given {given}.")


PRIMITIVES: dict[str, Primitive] = {}


def primitive(
    names: str, example: str = "", *, rule: str = "δ", variable: bool = False, costly: bool = False
) -> Callable[[Function], Function]:
    """Enter a function under each of the names. `example` holds arguments for `%help` to try it on."""

    def enter(function: Function) -> Function:
        uses_heap = function.__code__.co_varnames[:1] == ("heap",)
        for name in names.split():
            PRIMITIVES[name] = Primitive(name, function, example, rule, uses_heap, variable, costly)
        return function

    return enter


def public_names() -> list[str]:
    """The rest start with `#%`, and serve the translations from other languages."""
    return [name for name in PRIMITIVES if not name.startswith("#%")]
