"""The passby language. Nothing here knows of Jupyter, HTML or terminals."""
