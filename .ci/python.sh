#!/usr/bin/env bash
# Installs the Python module in each way that the manual names, outside the checkout, and tests it.
# Usage: python.sh SCRATCH, with `reinas` on the PATH and the tools of requirements.txt in SCRATCH/venv.
set -euo pipefail
# The tests of these releases must pass on today's module.
releases=(5ea0efd)
scratch=$1 checkout=$PWD crate=$PWD/crates/reinas-python
export PATH="$scratch/venv/bin:$PATH"
# Three optimised builds would take longer than the tests do without. Only the Sudoku lanes need it.
export CARGO_TARGET_DIR=$checkout/target CARGO_PROFILE_DEV_OPT_LEVEL=0

maturin build --quiet --locked --config profile.dev.package.reinas-sudoku.opt-level=2 --manifest-path "$crate/Cargo.toml" --out "$scratch/wheels"
maturin sdist --manifest-path "$crate/Cargo.toml" --out "$scratch/wheels" 2>&1 | tail -n 1
cd "$scratch"
pip install --quiet wheels/reinas-*-cp310-abi3-*.whl
# The test of the three clients runs the programs that the workspace has built already.
env -u CARGO_PROFILE_DEV_OPT_LEVEL pytest --quiet -p no:cacheprovider "$crate/tests"
for release in "${releases[@]}"; do
  if ! git -C "$checkout" cat-file -e "$release^{commit}"; then
    echo "NOT TESTED: this clone's history lacks the release $release"
    continue
  fi
  mkdir "python-$release"
  git -C "$checkout" archive "$release" crates/reinas-python docs | tar -xm -C "python-$release"
  pytest --quiet -p no:cacheprovider "python-$release/crates/reinas-python/tests"
done
python -m mypy.stubtest reinas._native
jupyter execute "$crate"/examples/*.ipynb

export MATURIN_PEP517_ARGS="--profile dev"
# The archive dates its files long ago, so cargo would take an earlier build for theirs.
mkdir unpacked
tar -xmf wheels/reinas-*.tar.gz -C unpacked
for source in unpacked/reinas-* "git+file://$checkout#subdirectory=crates/reinas-python"; do
  pip uninstall --quiet --yes reinas
  pip install --quiet --no-cache-dir "$source"
  python -c 'import reinas; assert reinas.count(8).count == 92'
done
