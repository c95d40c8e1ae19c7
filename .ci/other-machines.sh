#!/usr/bin/env bash
# Runs the libraries' tests and the seeded commands on aarch64 under qemu, and type-checks for
# Windows, macOS and wasm32.
#
# It builds the standard library from Debian's sources, so it needs no rustup target.
set -euo pipefail
export RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 CARGO_TARGET_DIR=$PWD/target/other-machines
export CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_LINKER=aarch64-linux-gnu-gcc
export CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_RUNNER=qemu-aarch64 QEMU_LD_PREFIX=/usr/aarch64-linux-gnu
cargo() { /usr/bin/cargo "$1" --quiet --locked "${@:2}"; }

for target in x86_64-pc-windows-msvc aarch64-apple-darwin; do
  cargo check -Zbuild-std --target "$target" --package reinas
done
cargo check -Zbuild-std=std,panic_abort --target wasm32-unknown-unknown --package reinas-methods --package reinas-formats

# Emulated code is slow enough for an optimised standard library to repay its build.
arm=(-Zbuild-std --target aarch64-unknown-linux-gnu)
for crate in core alloc std; do arm+=(--config "profile.dev.package.$crate.opt-level=1"); done
# The longest tests run the same portable code on more cases, and are left to x86.
REINAS_CASES=5 cargo test "${arm[@]}" --workspace --exclude xtask --exclude reinas --exclude reinas-experiments --tests \
  -- --skip limits:: --skip diagonals:: --skip linear:: --skip known_totals --skip knuths --skip large_ --skip a_long_job

# The results that x86 gave, counters included. The test starts the binary itself, so it is told how.
REINAS_RUNNER=qemu-aarch64 cargo test "${arm[@]}" --package reinas --test cli released::
