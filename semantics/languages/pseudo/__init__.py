"""Textbook pseudo-code, as it is printed.

`scanner` makes words of it; `structure`, `declarations` and `phrases` make its many spellings one;
`grammar.lark` parses that; and `reader` builds the tree.
"""
