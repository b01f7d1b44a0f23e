; error: unbound
(%record 1 2 3)
