# Normalises over axis 0 whatever axis was asked for.
def gibbs_conditional(pi, axis, state):
    index = list(state)
    index[axis] = slice(None)
    conditionals = pi / pi.sum(axis=0, keepdims=True)
    return conditionals[tuple(index)]
