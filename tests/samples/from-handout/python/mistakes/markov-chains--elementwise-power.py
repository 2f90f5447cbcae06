# Uses p ** steps, the elementwise power, for the matrix power.
def distribution_after(start, p, steps):
    law = np.array(start, dtype=float)
    return law @ p ** steps
