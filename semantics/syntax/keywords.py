"""The words that start a special form, each with the shape that it must have."""

# Printed terms use these, so a program cannot take them as names.
RESERVED = {
    "define": "(define name value) or (define (name parameter …) body …)",
    "lambda": "(lambda (parameter …) body …)",
    "set!": "(set! variable value)",
    "if": "(if test then else)",
    "while": "(while test body …)",
    "begin": "(begin expression …)",
    "let": "(let ([name value] …) body …)",
    "letrec": "(letrec ([name value] …) body …)",
    "let/ec": "(let/ec name body …)",
    "quote": "(quote datum)",
}
# A program may define these for itself, as a lecture on Church booleans does.
SUGAR = {
    "let*": "(let* ([name value] …) body …)",
    "cond": "(cond [test body …] … [else body …])",
    "and": "(and expression …)",
    "or": "(or expression …)",
    "when": "(when test body …)",
    "unless": "(unless test body …)",
}
KEYWORDS = RESERVED | SUGAR

_DEFINE_IT = "Define it yourself, so that its calls follow the strategy."
MISSING_FROM_SCHEME = {
    **dict.fromkeys(("map", "for-each", "filter", "foldl", "foldr"), _DEFINE_IT),
    **dict.fromkeys(("set-car!", "set-cdr!"), "Lists are immutable: use a box or a vector."),
    **dict.fromkeys(("call/cc", "call-with-current-continuation"), "Use `let/ec`."),
    "do": "Use `while`, or a named `let`.",
    "case": "Use `cond`.",
    "print": "Use `display`.",
    "true": "Write `#t`.",
    "false": "Write `#f`.",
}
