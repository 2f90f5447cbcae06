# Thins first, and then drops burn_in of the thinned values.
def burn_in_and_thin(values, burn_in, every):
    return values[::every][burn_in:]
