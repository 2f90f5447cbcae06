# Puts the bandwidth under the square root of the normalising constant, as if it were a variance.
def kernel_density(values, bandwidth, x):
    total = 0.0
    for v in values:
        total += math.exp(-((x - v) / bandwidth) ** 2 / 2)
    return total / (len(values) * math.sqrt(2 * math.pi * bandwidth))
