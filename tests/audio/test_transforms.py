import numpy as np
import pytest

from medcomm.audio.transforms import fast_fft_length, solve_toeplitz


def test_a_fast_length_is_the_next_with_no_factor_above_five():
    smooth = np.unique([2**a * 3**b * 5**c for a in range(21) for b in range(14) for c in range(10)])
    wanted = [*range(1, 3000), *range(3000, 1_000_000, 997)]
    assert [fast_fft_length(each) for each in wanted] == smooth[np.searchsorted(smooth, wanted)].tolist()


@pytest.mark.parametrize("size", [1, 2, 3, 400])
def test_a_toeplitz_system_has_the_general_solvers_answer(size):
    rng = np.random.default_rng(size)
    muffled = np.convolve(rng.standard_normal(4000), np.hanning(20))
    column = np.correlate(muffled, muffled, "full")[len(muffled) - 1 :][:size]
    column[0] *= 1.0001
    target = rng.standard_normal(size)
    matrix = column[np.abs(np.subtract.outer(range(size), range(size)))]
    assert solve_toeplitz(column, target) == pytest.approx(np.linalg.solve(matrix, target), rel=1e-6)
