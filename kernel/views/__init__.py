"""Views build one `document.Block`. `text`, `html` and `latex` draw it."""
