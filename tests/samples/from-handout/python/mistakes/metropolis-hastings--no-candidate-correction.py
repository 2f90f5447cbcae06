# Accepts with f(y) / f(x), leaving out the factor g(x) / g(y).
def mh_independence(f, g, start, steps, rng):
    """f is only called, so it may be a plain function for the log-density."""
    x = start
    states = [x]
    accepted = 0
    for _ in range(steps):
        y = g.rvs(random_state=rng)
        log_f = f(y)
        if log_f > -math.inf and accepts(log_f - f(x), rng):
            x = y
            accepted += 1
        states.append(x)
    return Chain(np.array(states), accepted)
