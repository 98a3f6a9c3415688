# Paths and steps shared by the Windows scripts. Source this file; do not run it.
# shellcheck shell=bash disable=SC2034
# shellcheck source=installer/tools.sh
source "$(dirname "${BASH_SOURCE[0]}")/../tools.sh"

scripts=$checkout/installer/windows
cache=${XDG_CACHE_HOME:-$HOME/.cache}/glassplan/windows
prefix=$cache/prefix
out=$checkout/build/windows
triplet=x86_64-w64-mingw32
jobs=${GLASSPLAN_JOBS:-$(nproc)}

# The source packages of the libraries that are built into the cache, in build order.
libraries=(qt6-base qcustomplot onetbb coinutils coinor-osi clp coinor-cgl coinor-cbc
    nlohmann-json3 libzip pugixml uchardet libxlsxwriter)

# Where DLLs are found: our own builds, the compiler's run time, and Debian's zlib and winpthreads.
dll_folders() {
    printf '%s\n' "$prefix/bin" "$(dirname "$("$triplet-g++-posix" -print-file-name=libstdc++-6.dll)")" \
        "/usr/$triplet/lib"
}

# The version that the last configuration of the Windows build read from the top CMakeLists.txt.
built_version() {
    sed -n 's/^CMAKE_PROJECT_VERSION:STATIC=//p' "$out/CMakeCache.txt"
}

# make_installer STAGE VERSION OUTFILE
make_installer() {
    local removals=$out/removals.nsh
    # shellcheck disable=SC2016  # $INSTDIR is for NSIS.
    find "$1" -mindepth 1 -depth \( -type d -printf 'RMDir' -o -printf 'Delete' \) -printf ' "$INSTDIR/%P"\n' |
        sed 's|/|\\|g' >"$removals"
    makensis -V2 -WX -INPUTCHARSET UTF8 "-DSTAGE=$1" "-DVERSION=$2" "-DOUTFILE=$3" "-DREMOVALS=$removals" \
        "-DICON=$out/installer/windows/glassplan.ico" "$scripts/glassplan.nsi"
}
