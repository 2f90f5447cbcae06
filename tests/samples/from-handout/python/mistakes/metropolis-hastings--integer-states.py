# Stores the path in np.full(steps + 1, 0), an integer array, which truncates the states.
def mh_chain(f, q, start, steps, rng):
    x = start
    states = np.full(steps + 1, 0)
    states[0] = x
    accepted = 0
    for i in range(steps):
        y = q.propose(x, rng)
        if rng.random() < acceptance_probability(f, q, x, y):
            x = y
            accepted += 1
        states[i + 1] = x
    return Chain(states, accepted)
