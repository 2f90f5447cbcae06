# Writes p * moved for p @ moved; broadcasting and np.sum hide the wrong shape.
def lag_moment(p, pi, f, lag):
    moved = f
    for _ in range(lag):
        moved = p * moved
    return inner_product(pi, moved, f)
