#!/usr/bin/env bash
# Runs the libraries' tests and the seeded commands on aarch64 under qemu, and type-checks for
# Windows and macOS.
#
# It builds the standard library from Debian's sources, so it needs no rustup target.
set -euo pipefail
export RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 CARGO_TARGET_DIR=$PWD/target/other-machines
export CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_LINKER=aarch64-linux-gnu-gcc
export CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_RUNNER=qemu-aarch64 QEMU_LD_PREFIX=/usr/aarch64-linux-gnu
export CARGO_PROFILE_DEV_OPT_LEVEL=0
cargo() { /usr/bin/cargo "$1" --quiet --locked -Zbuild-std "${@:2}"; }

cargo check --target x86_64-pc-windows-msvc --target aarch64-apple-darwin --package reinas
echo "type-checked after $SECONDS s"

# Both runs name the same packages, so that they share one build.
arm=(--target aarch64-unknown-linux-gnu --package reinas)
libraries=()
for crate in core simd threads grid constraints exact completion count weighted stochastic sudoku techniques \
  equivalents regions stars stars-techniques stars-files methods output trees workbooks tables weight-files queens-files sudoku-files cluster; do
  arm+=(--package "reinas-$crate")
  for test in "crates/reinas-$crate"/tests/*.rs "crates/reinas-$crate"/tests/*/main.rs; do
    [ ! -e "$test" ] || libraries+=(--test "$(basename "${test%/main.rs}" .rs)")
  done
done
# Only for these does optimising cost less than emulating what is not optimised.
for crate in core simd grid constraints exact completion count weighted stochastic sudoku equivalents regions stars stars-techniques; do
  arm+=(--config "profile.dev.package.reinas-$crate.opt-level=2")
done
for crate in cluster experiments methods queens-files stars-files sudoku-files tables trees weight-files workbooks; do
  arm+=(--config "profile.dev.package.reinas-$crate.opt-level=0")
done

# The longest tests run the same portable code on more cases, and are left to x86.
long=(limits:: diagonals:: closed_diagonals known_totals knuths large_ a_long_job naive_optimum
  wider_than_a_word at_the_threshold limits_are_kept awkward_boards distances_and_products
  no_reader_panics reads_back flipped_byte endless_input once_spoilt every_form_gives
  every_local_search every_tree_search ends_by_itself solve_every_size reference_statistics
  equal_the_naive_solvers empty_grids shortcuts_of_a_rating carry_over favour_no_digit uniform_grids
  a_long_list_of_puzzles a_workbook_cannot_swell no_shortcut even_shares each_orbit_of_cells no_damage_causes own_pattern
  least_of_all_equivalents images_are_uniform players_name_have_lines)
REINAS_CASES=5 cargo test "${arm[@]}" "${libraries[@]}" -- "${long[@]/#/--skip=}"

# The results that x86 gave, counters included. The test starts the binary itself, so it is told how.
REINAS_RUNNER=qemu-aarch64 cargo test "${arm[@]}" --test cli released::
echo "tested on aarch64 after $SECONDS s"
