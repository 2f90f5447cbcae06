# Centres f by its plain average f.mean() instead of its mean under pi.
def variance_of_mean(p, pi, f, n):
    h = f - f.mean()
    total = inner_product(pi, h, h)
    moved = h
    for k in range(1, n):
        moved = p @ moved
        total += 2 * (1 - k / n) * inner_product(pi, moved, h)
    return total / n
