# Sets a constant seed inside the function, so every call gives the same draws.
def ar_normal(proposals, rng):
    rng = np.random.default_rng(42)
    c = normal_cauchy_bound()
    values = []
    for _ in range(proposals):
        y = math.tan(math.pi * (rng.random() - 0.5))
        f = math.exp(-y * y / 2) / math.sqrt(2 * math.pi)
        g = 1 / (math.pi * (1 + y * y))
        if rng.random() < f / (c * g):
            values.append(y)
    return Draws(np.array(values), proposals)
