# Forgets the transpose, so it solves P v = v and always finds the uniform law.
def stationary_law(p):
    """Solves pi (P - I) = 0, with one equation replaced by sum(pi) = 1."""
    n = len(p)
    a = p - np.eye(n)
    a[-1, :] = 1
    b = np.zeros(n)
    b[-1] = 1
    return np.linalg.solve(a, b)
