#!/usr/bin/env bash
# Type-checks the tests, examples and benchmarks of each release against today's libraries, builds
# its binary on them, and runs that binary's tests. Whatever fails here would break a user's program.
# Usage: released.sh SCRATCH
set -euo pipefail
releases=(c2d7bee 5ea0efd)
scratch=$1 checkout=$PWD
export CARGO_TARGET_DIR=$checkout/target

# One package holds all of a release's programs, and none of its libraries.
manifest() {
  printf '[package]\nname = "reinas"\nversion = "0.1.0"\nedition = "2024"\nautotests = false\n[workspace]\n'
  printf '[features]\ndefault = ["serde"]\nserde = []\n[dependencies]\n'
  sed -n '/^\[workspace.dependencies\]/,/^\[workspace.lints/p' Cargo.toml | grep '^[a-z]' | grep -v -e '^pyo3' -e '^wasm' |
    sed "s|path = \"crates/|features = [\"serde\"], path = \"$checkout/crates/|"
  printf '[[bin]]\nname = "reinas"\npath = "crates/reinas/src/main.rs"\n'
  for file in crates/reinas-*/tests/*.rs crates/*/tests/*/main.rs; do
    printf '[[test]]\nname = "%s"\npath = "%s"\n' "$(basename "${file%/main.rs}" .rs)" "$file"
  done
  for file in crates/*/examples/*.rs crates/*/benches/*.rs; do
    printf '[[example]]\nname = "released_%s"\npath = "%s"\n' "$(basename "$file" .rs)" "$file"
  done
  sed -n '/^\[profile.dev.package\]/,/^rand_chacha.opt/p' Cargo.toml
  for crate in core simd grid constraints exact completion count weighted stochastic sudoku techniques methods; do
    echo "reinas-$crate.opt-level = 1"
  done
}

for release in "${releases[@]}"; do
  if ! git -C "$checkout" cat-file -e "$release^{commit}"; then
    echo "NOT TESTED: this clone's history lacks the release $release"
    continue
  fi
  mkdir "$scratch/$release"
  git -C "$checkout" archive "$release" | tar -xm -C "$scratch/$release"
  cd "$scratch/$release"
  # The playground's crate is no library that anyone depends on.
  rm -rf crates/reinas-web
  manifest >released.toml
  mv released.toml Cargo.toml
  rm -r crates/*/Cargo.toml crates/reinas-*/src
  cp "$checkout/Cargo.lock" .
  # The tests look for their files beside the manifest.
  ln -s crates/reinas/tests tests
  # Result CSVs may gain columns at their end, and this snapshot pins the header to its last letter.
  sed -i 's/,peak_bytes,seconds$/&,settings/' crates/reinas/tests/cli/snapshots/*.snap
  # It also pins how many jobs N=20 is split into, which depends on the method that `auto` picks.
  # The binary of the first release asks for the plan by halves, and so keeps its number.
  [ "$release" = c2d7bee ] || sed -i 's/"jobs":7422,/"jobs":406,/' crates/reinas/tests/cli/snapshots/*.snap
  cargo check --quiet --all-targets
  INSTA_UPDATE=no cargo test --quiet --test cli
done
