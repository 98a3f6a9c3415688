#!/usr/bin/env bash
# Packs the programs that `./dev build` made into Debian packages under build/packages.
set -euo pipefail
source "$(dirname "$0")/tools.sh"

need_packages dpkg-dev file
packages=$checkout/build/packages
rm -rf "$packages"
umask 022
cpack --config "$checkout/build/CPackConfig.cmake" -B "$packages" "$@"
say "Install with: sudo apt install $(echo "$packages"/glassplan_*.deb)"
