#!/usr/bin/env bash
# Runs a test program under Wine for ctest, which waits until the program's output is closed. Wine's desktop, or the
# console host of an engine that was killed as it started, would keep a pipe open. So the output goes through a file.
set -uo pipefail
output=$(mktemp)
trap 'cat "$output"; rm "$output"' EXIT
wine "$@" >"$output" 2>&1
