"""A procedure as an answer: its term, under the ρ of the local variables that it still needs."""

from collections.abc import Callable, Mapping

from .names import NameSupply, stem_of
from .rewriting.store import names_in
from .rewriting.substitution import rebound, rename, substitute
from .terms import Rho, Term, Vector, free, subterms


def closed_answer(
    value: Term,
    store: Mapping[str, Term],
    is_defined: Callable[[str], bool],
    substitutable: Callable[[str], bool] = lambda _: False,
) -> Term:
    """The `substitutable` variables print as their contents, as if βv or βn had been used."""
    expanded: dict[str, Term | None] = {}

    def expand(term: Term) -> Term:
        names = [name for name in sorted(free(term)) if substitutable(name) and name in store]
        for name in names:
            if name not in expanded:
                expanded[name] = None  # While it is None, a cycle keeps its variable.
                expanded[name] = expand(store[name])
        return substitute(term, {name: content for name in names if (content := expanded[name])})

    value = expand(value)
    bindings: dict[str, Term] = {}
    pending = [value]
    for term in pending:
        for name in names_in(term):
            if name not in bindings and name in store and not is_defined(name):
                bindings[name] = expand(store[name])
                pending.append(bindings[name])
    return _plainly_named(Rho(bindings, value)) if bindings else value


def _plainly_named(answer: Rho) -> Term:
    """`x` for `x₇`, where that is free: how many other `x` the run made does not matter here."""
    elements = {name for part in subterms(answer) if isinstance(part, Vector) for name in part.slots}
    taken = {*free(answer), *elements}
    supply, names = NameSupply(taken.__contains__), {}
    for name in answer.bindings:
        names[name] = name if name in elements else supply.fresh(stem_of(name))
        taken.add(names[name])
    return rebound(answer, list(names.values()), [rename(child, names) for child in answer.children()])
