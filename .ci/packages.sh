#!/usr/bin/env bash
# Packages every crate, installs the binary from the packages into SCRATCH/installed and runs it outside the checkout,
# and uses the libraries as git dependencies.
# Usage: packages.sh SCRATCH
set -euo pipefail
scratch=$1 checkout=$PWD
# Only what is packaged is at stake here, so nothing is optimised.
export CARGO_TARGET_DIR=$checkout/target

# Verification is the build below, which uses nothing but the packages.
rm -rf "$CARGO_TARGET_DIR/package"
cargo package --quiet --workspace --exclude xtask --exclude reinas-python --exclude reinas-web \
  --exclude reinas-testing --exclude reinas-test-files --no-verify --allow-dirty
mkdir -p "$scratch/packages/.cargo" "$scratch/user/src"
cd "$scratch/packages"
echo '[patch.crates-io]' >.cargo/config.toml
for package in "$CARGO_TARGET_DIR"/package/*.crate; do
  tar -xmf "$package"
  folder=$(basename "$package" .crate)
  cmp "$checkout/LICENSE-MIT" "$folder/LICENSE-MIT"
  cmp "$checkout/LICENSE-APACHE" "$folder/LICENSE-APACHE"
  [ "${folder%-*}" = reinas ] || echo "${folder%-*} = { path = \"$PWD/$folder\" }" >>.cargo/config.toml
done
cargo install --quiet --debug --path reinas-[0-9]* --root "$scratch/installed"

cd "$scratch"
reinas=installed/bin/reinas
$reinas generate weights 12 --seed 1 | $reinas optimize - | grep '^optimal'
$reinas count 12 | grep ' 14200 '
$reinas solve 8 --method mrv --trace replay.html | grep '^solved'
$reinas experiments --quick --quiet --only brute-force

cd user
{
  printf '[package]\nname = "user"\nedition = "2024"\n[dependencies]\n'
  for crate in core exact stochastic stars sudoku techniques methods formats cluster experiments; do
    echo "reinas-$crate = { git = \"file://$checkout\", features = [\"serde\"] }"
  done
} >Cargo.toml
cp "$checkout/crates/reinas-exact/examples/own_bound.rs" src/main.rs
cargo run --quiet | grep 'both ways'
cp "$checkout/crates/reinas-methods/examples/own_local_search.rs" src/main.rs
cargo run --quiet | grep 'hill-climbing'
