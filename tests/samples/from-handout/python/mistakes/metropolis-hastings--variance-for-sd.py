# Passes the variance sigma ** 2 to rng.normal, which takes a standard deviation.
def mh_random_walk(f, sigma, start, steps, rng):
    """f is only called, so it may be a plain function for the log-density."""
    x = start
    states = [x]
    accepted = 0
    for _ in range(steps):
        y = rng.normal(x, sigma ** 2)
        if accepts(f(y) - f(x), rng):
            x = y
            accepted += 1
        states.append(x)
    return Chain(np.array(states), accepted)
