#!/usr/bin/env bash
# Fails if a crate has come to depend on one that docs/architecture.md says it does without.
set -euo pipefail

# Usage: lacks CRATE PATTERN
lacks() {
  local tree
  tree=$(cargo tree --package "$1" --edges normal --prefix none)
  if grep -E "^($2) " <<<"$tree"; then
    echo "$1 must not depend on the crates above"
    exit 1
  fi
}
queens='reinas-(exact|completion|count|weighted|stochastic|queens-files|weight-files)'
solvers='reinas-(exact|constraints|equivalents|completion|count|weighted|stochastic|stars|stars-techniques|sudoku|techniques|methods)'

lacks reinas-methods 'clap|csv|plotters|sysinfo|reinas-(tables|output|replay|jobs)'
for reader in reinas-queens-files reinas-stars-files reinas-sudoku-files; do
  lacks "$reader" "$solvers"
done
for crate in reinas-sudoku reinas-equivalents reinas-techniques reinas-sudoku-files reinas-stars reinas-stars-files; do
  lacks "$crate" "$queens"
done
lacks reinas-jobs 'clap|plotters|pyo3'
