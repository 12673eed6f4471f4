"""The example language of C. B. Jones, "The Meta-Language: A Reference Manual", appendix III."""
