"""What users touch: the kernel, its magics, views and widgets, and the command line."""
