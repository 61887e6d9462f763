"""`ordered_map` is `map`: the same results and errors, in the same order, on any number of jobs."""

import multiprocessing
import os
import time
from functools import cached_property
from itertools import count, islice

import pytest

from gfud.errors import InputError, SetupError
from gfud.parallel import ordered_map


def uneven(n):
    time.sleep(0.02 * (n % 50 == 7))
    return n * n


def fails_at_150(n):
    if n == 150:
        raise SetupError("no")
    return uneven(n)


def ends_at_150():
    yield from range(150)
    raise InputError("cut short")


def dies_at_150(n):
    return os._exit(1) if n == 150 else n


def until_error(results, error):
    found = []
    with pytest.raises(error):
        for result in results:
            found.append(result)
    return found


@pytest.mark.parametrize("size", [0, 1, 4, 5, 7, 300])
def test_order(size):
    assert list(ordered_map(uneven, range(size), 3)) == [n * n for n in range(size)]


@pytest.mark.parametrize("jobs", [1, 2, 5])
def test_an_error_comes_after_all_earlier_results(jobs):
    squares = [n * n for n in range(150)]
    assert until_error(ordered_map(fails_at_150, range(900), jobs), SetupError) == squares
    assert until_error(ordered_map(uneven, ends_at_150(), jobs), InputError) == squares


def test_a_dead_worker_loses_only_its_own_batch():
    found = until_error(ordered_map(dies_at_150, range(900), 3, batch_size=5), SetupError)
    assert found == list(range(len(found))) and len(found) > 145
    assert not multiprocessing.active_children()


def test_endless_input_is_read_only_a_little_ahead():
    numbers = count()
    results = ordered_map(abs, numbers, 2)
    assert list(islice(results, 3000)) == list(range(3000))
    results.close()
    assert next(numbers) < 3000 + 10 * 64
    assert not multiprocessing.active_children()


def test_large_items_and_results_block_no_pipe():
    assert sum(map(len, ordered_map(str.upper, ["x" * 300_000] * 40, 2))) == 12_000_000


class Lazy:
    @cached_property
    def builder(self):
        return os.getpid()

    def __call__(self, _):
        return self.builder, os.getpid()


def test_lazy_tables_are_built_once_before_the_workers_start():
    builders, workers = zip(*ordered_map(Lazy(), range(100), 2), strict=True)
    assert set(builders) == {os.getpid()} and len(set(workers)) > 1
