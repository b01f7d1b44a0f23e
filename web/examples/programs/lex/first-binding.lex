(AND door (NOT alarm))
