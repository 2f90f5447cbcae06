# Accepts a step down with (x - 1) / mean instead of x / mean.
def poisson_chain(mean, start, steps, rng):
    x = start
    states = [x]
    for _ in range(steps):
        if rng.random() < 0.5:
            if rng.random() < mean / (x + 1):
                x += 1
        elif x > 0 and rng.random() < (x - 1) / mean:
            x -= 1
        states.append(x)
    return np.array(states)
