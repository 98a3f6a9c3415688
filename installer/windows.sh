#!/usr/bin/env bash
# Cross-builds Glassplan, and leaves the Windows installer and the portable zip in build/windows.
set -euo pipefail
source "$(dirname "$0")/windows/common.sh"

# Copies beside the programs every DLL that FILE needs, directly or not. Those that we do not have are Windows' own.
copy_dlls() {
    local dll folder
    for dll in $("$triplet-objdump" -p "$1" | sed -n 's/^\tDLL Name: //p'); do
        for folder in "${folders[@]}"; do
            if [[ -f $folder/$dll && ! -f $stage/$dll ]]; then
                cp "$folder/$dll" "$stage/"
                copy_dlls "$stage/$dll"
            fi
        done
    done
}

# Debian's copyright files name every licence in a package, but refer to the common ones instead of quoting them.
copy_licences() {
    local folder=$stage/licences package licence
    mkdir "$folder"
    {
        echo "The libraries are built from these Debian source packages, which https://snapshot.debian.org keeps:"
        echo
        for package in "${libraries[@]}"; do
            cp "$cache/src/$package/debian/copyright" "$folder/$package.txt"
            echo "$package $(dpkg-parsechangelog -l "$cache/src/$package/debian/changelog" -S Version)"
        done
        for package in gcc-mingw-w64-base mingw-w64-common libz-mingw-w64 nsis-common qt6-translations-l10n; do
            cp "/usr/share/doc/$package/copyright" "$folder/$package.txt"
            dpkg-query -W -f '${source:Package} ${source:Version}\n' "$package"
        done
    } >"$folder/SOURCES.txt"
    for licence in Apache-2.0 GPL-2 GPL-3 LGPL-2.1 LGPL-3 MPL-1.1 MPL-2.0; do
        cp "/usr/share/common-licenses/$licence" "$folder/$licence.txt"
    done
}

"$scripts/dependencies.sh"
need_packages nsis zip librsvg2-bin icoutils qt6-tools-dev qt6-tools-dev-tools qt6-l10n-tools qt6-translations-l10n

say "Building Glassplan for Windows"
# GCC spills AVX registers with aligned moves, to a stack that Windows aligns to only 16 bytes (GCC bug 54412).
cmake -S "$checkout" -B "$out" -G Ninja --log-level=WARNING --toolchain "$cache/toolchain.cmake" \
    "-DGLASSPLAN_WINDOWS_PREFIX=$prefix" -DCMAKE_BUILD_TYPE=Release -DCMAKE_UNITY_BUILD=ON \
    -DCMAKE_CXX_FLAGS=-Wa,-muse-unaligned-vector-move "-DCMAKE_CROSSCOMPILING_EMULATOR=$scripts/run-suite.sh"
cmake --build "$out" --parallel "$jobs" --target glassplan glassplan-cli

name=glassplan-$(built_version)
stage=$out/stage/$name
rm -rf "$out/stage" "$out"/glassplan-*-{setup.exe,portable.zip}
cmake --install "$out" --prefix "$stage" >/dev/null
mapfile -t folders < <(dll_folders)
for binary in "$stage"/*.exe "$stage"/plugins/*/*.dll; do
    copy_dlls "$binary"
done
"$triplet-strip" "$stage"/*.{exe,dll} "$stage"/plugins/*/*.dll
copy_licences

say "Packing"
make_installer "$stage" "$(built_version)" "$out/$name-setup.exe"
(cd "$out/stage" && zip -qr "$out/$name-portable.zip" "$name")
du -h "$out/$name"-{setup.exe,portable.zip}
