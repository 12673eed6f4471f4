"""Textbook pseudo-code, as it is printed.

`scanner` makes words of it; the tolerant layer, which `structure` puts together, makes its many spellings one;
`grammar.lark` parses that; and `reader` builds the tree.
"""
