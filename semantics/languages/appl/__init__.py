"""APPL and its VDL machine, from Fairley, "The Formal Definition of a Parameter Passing Language"."""
