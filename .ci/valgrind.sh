#!/usr/bin/env bash
# Runs the kernels' tests under memcheck. Valgrind's CPU has AVX2 and no AVX-512, so this covers AVX2 and portable.
set -euo pipefail

memcheck() {
  cargo test --quiet --workspace --config "target.'cfg(all())'.runner = ['valgrind', '--quiet', '--error-exitcode=1']" --test "$@"
}
memcheck exact -- kernels::
memcheck sudoku -- every_kernel
