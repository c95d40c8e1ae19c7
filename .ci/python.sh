#!/usr/bin/env bash
# Installs the Python module in each way that the manual names, outside the checkout, and tests it.
# Usage: python.sh SCRATCH, with `reinas` on the PATH and the tools of requirements.txt in SCRATCH/venv.
set -euo pipefail
scratch=$1 checkout=$PWD crate=$PWD/crates/reinas-python
export PATH="$scratch/venv/bin:$PATH"
# Three optimised builds would take longer than all the tests do without.
export CARGO_TARGET_DIR=$checkout/target/python CARGO_PROFILE_DEV_OPT_LEVEL=0

maturin build --quiet --locked --manifest-path "$crate/Cargo.toml" --out "$scratch/wheels"
maturin sdist --manifest-path "$crate/Cargo.toml" --out "$scratch/wheels"
cd "$scratch"
pip install --quiet wheels/reinas-*-cp310-abi3-*.whl
pytest --quiet -p no:cacheprovider "$crate/tests"
python -m mypy.stubtest reinas._native
jupyter execute "$crate/examples/compare.ipynb"

export MATURIN_PEP517_ARGS="--profile dev"
for source in wheels/reinas-*.tar.gz "git+file://$checkout#subdirectory=crates/reinas-python"; do
  pip uninstall --quiet --yes reinas
  pip install --quiet --no-cache-dir "$source"
  python -c 'import reinas; assert reinas.count(8).count == 92'
done
