"""The evaluator: compiles terms to Python, and owns the live store."""
