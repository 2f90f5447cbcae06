# Counts only the discarded candidates as proposals.
def ar_until_accepted(f, g, c, count, rng):
    """Accept-reject until count candidates have been kept."""
    values = []
    proposals = 0
    while len(values) < count:
        y = g.rvs(random_state=rng)
        if keeps(f, g, c, y, rng):
            values.append(y)
        else:
            proposals += 1
    return Draws(np.array(values), proposals)
