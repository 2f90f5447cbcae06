# Fills the diagonal from the column sums (axis=0) instead of the row sums.
def metropolis_matrix(weights, q):
    n = len(weights)
    p = np.zeros((n, n))
    for x in range(n):
        for y in range(n):
            if y != x and q[x, y] > 0:
                p[x, y] = q[x, y] * min(1.0, weights[y] * q[y, x] / (weights[x] * q[x, y]))
    return p + np.diag(1 - p.sum(axis=0))
