# Misplaces a parenthesis: the exponent is -(v + 1 / 2) instead of -(v + 1) / 2.
def mh_student_t(degrees_of_freedom, g, start, steps, rng):
    def log_t(x):
        return -(degrees_of_freedom + 1 / 2) * math.log1p(x * x / degrees_of_freedom)

    return mh_independence(log_t, g, start, steps, rng)
