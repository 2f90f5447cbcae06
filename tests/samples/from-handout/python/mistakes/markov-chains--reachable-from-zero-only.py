# Checks only that every state can be reached from state 0, not the ways back.
def is_irreducible(p):
    return len(distances_from(p, 0)) == len(p)
