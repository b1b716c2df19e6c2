"""Many roots at once, each kept within a bracket."""

from collections.abc import Callable

import numpy as np

from calculators.mechanics.ultimate import Array, Index


def bracketed_roots(
    function: Callable[[Index, Array], Array],
    low: Array,
    high: Array,
    guess: Array,
    tolerance: Array | float,
    ends: tuple[Array, Array] | None = None,
) -> Array:
    """Chandrupatla's method: inverse quadratic steps where they are safe, else bisection.

    `function(which, x)` gives the values of the problems numbered `which`. Each must rise through
    zero between `low` and `high`; one that does not gives the nearer end. `ends` are the values
    there, if they are known.
    """
    which = np.arange(len(low))
    below, above = ends or np.split(function(np.tile(which, 2), np.concatenate([low, high])), 2)
    roots = np.where(below >= 0, low, high)
    allowed = np.broadcast_to(tolerance, low.shape)
    which = which[(below < 0) & (above > 0)]
    # `near` is the latest point, `far` the other end of the bracket, `last` the one given up.
    near, f_near, far, f_far = low[which], below[which], high[which], above[which]
    share = np.clip((guess[which] - near) / (far - near), 1e-3, 1 - 1e-3)
    while which.size:
        x = near + share * (far - near)
        value = function(which, x)
        same = (value < 0) == (f_near < 0)
        last, f_last = np.where(same, near, far), np.where(same, f_near, f_far)
        far, f_far = np.where(same, far, near), np.where(same, f_far, f_near)
        near, f_near = x, value
        roots[which] = x
        going = (np.abs(value) > allowed[which]) & (np.abs(far - near) > 1e-14)
        with np.errstate(divide="ignore", invalid="ignore"):
            xi, phi = (near - far) / (last - far), (f_near - f_far) / (f_last - f_far)
            quadratic = f_near / (f_far - f_near) * f_last / (f_far - f_last) + (
                (last - near) / (far - near) * f_near / (f_last - f_near) * f_far / (f_last - f_far)
            )
            margin = np.minimum(4e-15 / np.abs(far - near), 0.5)
        safe = (phi**2 < xi) & ((1 - phi) ** 2 < 1 - xi)
        share = np.minimum(np.maximum(np.where(safe, quadratic, 0.5), margin), 1 - margin)
        if not going.all():
            which, near, f_near, far, f_far, share = (
                which[going], near[going], f_near[going], far[going], f_far[going], share[going]
            )  # fmt: skip
    return roots
