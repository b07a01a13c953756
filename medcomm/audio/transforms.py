"""Two numerical routines that numpy lacks."""

import numpy as np
from numpy.typing import NDArray


def fast_fft_length(least: int) -> int:
    """The smallest length of at least `least` whose only prime factors are 2, 3 and 5."""
    best = 1 << max(0, least - 1).bit_length()
    fives = 1
    while fives < best:
        odd = fives
        while odd < best:
            best = min(best, odd << max(0, -(-least // odd) - 1).bit_length())
            odd *= 3
        fives *= 5
    return best


def solve_toeplitz(column: NDArray[np.float64], target: NDArray[np.float64]) -> NDArray[np.float64]:
    """The x for which T x = target, where T is the positive definite Toeplitz matrix with this first column.

    Levinson's recursion takes n squared steps and never builds the matrix, which for a room's echo would be 130 MB.
    """
    size = len(column)
    reversed_column = np.ascontiguousarray(column[::-1])
    predictor, solution = np.zeros(size), np.zeros(size)
    predictor[0], error = 1.0, float(column[0])
    solution[0] = target[0] / error
    for order in range(1, size):
        row = reversed_column[size - 1 - order : size - 1]
        reflection = -float(row @ predictor[:order]) / error
        predictor[: order + 1] += reflection * predictor[order::-1]
        error *= 1 - reflection**2
        solution[: order + 1] += (target[order] - row @ solution[:order]) / error * predictor[order::-1]
    return solution
