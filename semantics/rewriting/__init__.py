"""The rewriter: the specification of the language, one rule at a time."""
