# Passes the rate to rng.exponential, which takes a scale.
def draw_erlang(shape, rate, rng):
    total = 0.0
    for _ in range(shape):
        total += rng.exponential(rate)
    return total
