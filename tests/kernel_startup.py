"""Run by the tests and by each kernel that they start."""

import gc

gc.set_threshold(100_000)  # with so many libraries loaded, each full collection is slow
