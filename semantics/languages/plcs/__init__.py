"""PL/CS, from Constable and Donahue, "A Hierarchical Approach to Formal Semantics"."""
