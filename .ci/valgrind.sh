#!/usr/bin/env bash
# Runs the kernels' tests under memcheck. Valgrind's CPU has AVX2 and no AVX-512, so this covers AVX2 and portable.
set -euo pipefail

# A filter that matches no test would pass, so the log must show that some ran.
memcheck() {
  cargo test --quiet --workspace --config "target.'cfg(all())'.runner = ['valgrind', '--quiet', '--error-exitcode=1']" \
    --test "$1" -- "$2" | grep 'test result: ok. [1-9]'
}
for crate in simd completion count weighted; do
  memcheck "$crate" kernels::
done
memcheck sudoku every_kernel
