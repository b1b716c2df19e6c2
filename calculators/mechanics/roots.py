"""Root finding. SciPy's would do, but takes a thousand times longer to load than a beam to run."""

from collections.abc import Callable

TOLERANCE = 1e-13


def rising_root(function: Callable[[float], float], low: float, high: float) -> float:
    """Where a rising function passes zero, at or above `low`. `high` is only a first guess.

    False position with the Illinois step, which keeps the root bracketed at kinks and jumps.
    """
    below = function(low)
    if below >= 0:
        return low
    while (above := function(high)) < 0:
        low, below, high = high, above, 2 * high
    last_moved = 0
    while above and high - low > TOLERANCE * high:
        # Kept off both ends, so that every step narrows the bracket.
        margin = TOLERANCE * high / 4
        guess = low + (high - low) * below / (below - above)
        guess = min(max(guess, low + margin), high - margin)
        if (value := function(guess)) < 0:
            low, below = guess, value
            above, last_moved = above / 2 if last_moved < 0 else above, -1
        else:
            high, above = guess, value
            below, last_moved = below / 2 if last_moved > 0 else below, 1
    return high
