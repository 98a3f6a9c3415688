#!/usr/bin/env bash
# Cross-builds Glassplan's libraries from Debian's source packages into the cache.
#
#   dependencies.sh [SOURCE-PACKAGE...]     all of them by default
#
# A finished package is stamped with a hash of its recipe, and is built again only when the recipe changes.
# An unfinished one keeps its build folder, so an interrupted run carries on where it stopped.
set -euo pipefail
source "$(dirname "$0")/common.sh"

# Runs apt-get on a private deb-src copy of the machine's sources list, which itself stays untouched.
source_apt() {
    apt-get -o "Dir::Etc::SourceList=$cache/apt/sources.list" -o "Dir::Etc::SourceParts=$cache/apt/sources.list.d" \
        -o "Dir::State::Lists=$cache/apt/lists" -o "Dir::Cache=$cache/apt/cache" -o "APT::Sandbox::User=$(id -un)" "$@"
}

update_source_lists() {
    local list
    rm -rf "$cache/apt/sources.list" "$cache/apt/sources.list.d"
    mkdir -p "$cache"/apt/{lists/partial,cache,sources.list.d}
    for list in /etc/apt/sources.list /etc/apt/sources.list.d/*.{list,sources}; do
        [[ -f $list ]] || continue
        sed -E 's/^deb /deb-src /; s/^Types:.*/Types: deb-src/' "$list" >"$cache/apt/${list#/etc/apt/}"
    done
    source_apt -qq update
}

# The source folder appears only when it is complete, so its presence is the record of this step.
fetch_source() {
    local package=$1 download=$cache/downloads/$1
    [[ -d $cache/src/$package ]] && return
    update_source_lists
    rm -rf "$download"
    mkdir -p "$download" "$cache/src"
    (cd "$download" && source_apt source --download-only --only-source "$package")
    dpkg-source --no-copy --extract "$download"/*.dsc "$download/unpacked"
    mv "$download/unpacked" "$cache/src/$package"
}

# cmake_install SOURCE [OPTION...]
cmake_install() {
    cmake -S "$1" -B "$build" -G Ninja --toolchain "$cache/toolchain.cmake" "-DGLASSPLAN_WINDOWS_PREFIX=$prefix" \
        "-DCMAKE_INSTALL_PREFIX=$prefix" -DCMAKE_BUILD_TYPE=Release "${@:2}"
    cmake --build "$build" --parallel "$jobs"
    cmake --install "$build"
}

# coin_install FOLDER: each COIN-OR package keeps its own configure script one folder down.
coin_install() {
    [[ -f Makefile ]] || PKG_CONFIG=pkg-config PKG_CONFIG_LIBDIR=$prefix/lib/pkgconfig "$src/$1/configure" \
        --prefix="$prefix" --host="$triplet" --build=x86_64-linux-gnu --enable-static --disable-shared \
        --disable-{zlib,bzlib} --without-{blas,lapack,glpk,sample,netlib,miplib3} \
        CC="$triplet-gcc-posix" CXX="$triplet-g++-posix" F77=unavailable CXXFLAGS="-O2 -DNDEBUG -std=gnu++14"
    make -j "$jobs"
    make install
}

recipe_qt6-base() {
    # Debian strips the headers that tabletevent needs. direct2d must stay on, or the platform plugin does not link.
    local unused=(network sql dbus xml concurrent opengl opengl_dynamic dynamicgl vulkan icu pkg_config zstd
        androiddeployqt textmarkdownreader textmarkdownwriter textodfwriter mdiarea lcdnumber tuiotouch
        tabletevent direct2d1_1)
    unused=("${unused[@]/#/-DFEATURE_}")
    cmake_install "$src" -DQT_QMAKE_TARGET_MKSPEC=win32-g++ -DBUILD_SHARED_LIBS=ON -DBUILD_WITH_PCH=ON \
        -DQT_BUILD_EXAMPLES=OFF -DQT_BUILD_TESTS=OFF -DINPUT_opengl=no -DFEATURE_system_zlib=ON \
        -DQT_USE_DEFAULT_CMAKE_OPTIMIZATION_FLAGS=ON -DCMAKE_{C,CXX}_FLAGS_RELEASE="-O1 -DNDEBUG" "${unused[@]/%/=OFF}"
}

recipe_qcustomplot() { cmake_install "$src" -DUSE_QT_VERSION=6 -DCMAKE_CXX_FLAGS_RELEASE="-O1 -DNDEBUG"; }

recipe_onetbb() {
    cmake_install "$src" -DTBB_TEST=OFF -DTBB_STRICT=OFF -DTBBMALLOC_BUILD=OFF \
        -DTBB_DISABLE_HWLOC_AUTOMATIC_SEARCH=ON -DTBB_ENABLE_IPO=OFF
}

recipe_coinutils() { coin_install CoinUtils; }
recipe_coinor-osi() { coin_install Osi; }
recipe_clp() { coin_install Clp; }
recipe_coinor-cgl() { coin_install Cgl; }
recipe_coinor-cbc() { coin_install Cbc; }

recipe_nlohmann-json3() { cmake_install "$src" -DJSON_BuildTests=OFF; }

recipe_libzip() {
    cmake_install "$src" -DBUILD_{TOOLS,REGRESS,EXAMPLES,DOC}=OFF \
        -DENABLE_{BZIP2,LZMA,ZSTD,COMMONCRYPTO,GNUTLS,MBEDTLS,OPENSSL,WINDOWS_CRYPTO}=OFF
}

recipe_pugixml() { cmake_install "$src" -DBUILD_SHARED_LIBS=OFF; }

recipe_uchardet() { cmake_install "$src" -DBUILD_BINARY=OFF -DBUILD_STATIC=OFF; }

recipe_libxlsxwriter() {
    # As released it hides Windows from MinGW, and so misplaces a file whose name is not ASCII.
    sed -i '/^#undef _WIN32/d' "$src"/src/{packager,utility}.c
    sed -i '/minizip\/ioapi.c/{n;s/if(MSVC)/if(WIN32)/}' "$src/CMakeLists.txt"
    cmake_install "$src" -DBUILD_SHARED_LIBS=ON
}

build_package() {
    local package=$1 recipe status
    local src=$cache/src/$1 build=$cache/build/$1 stamp=$cache/stamps/$1 log=$cache/logs/$1.log
    recipe=$(declare -f "recipe_$package" | sha256sum) || die "no recipe for $package"
    [[ -f $stamp && $(<"$stamp") == "$recipe" ]] && return
    say "Building $package for Windows (log: $log)"
    mkdir -p "$build"
    # Not on the left of `||`, where bash would suspend `set -e` for the whole recipe.
    set +e
    (set -e; fetch_source "$package"; cd "$build"; "recipe_$package") >"$log" 2>&1
    status=$?
    set -e
    ((status == 0)) || { tail -n 30 "$log" >&2; die "$package failed to build; see $log"; }
    echo "$recipe" >"$stamp"
    rm -rf "$build"
}

need_packages g++-mingw-w64-x86-64-posix libz-mingw-w64-dev dpkg-dev cmake ninja-build make pkgconf \
    qt6-base-dev qt6-base-dev-tools qt6-base-private-dev

mkdir -p "$cache"/{logs,stamps} "$prefix"
exec 9>"$cache/lock"
flock 9
# Qt records the toolchain file's path, so the copy that it sees must outlive this checkout.
cmp -s "$scripts/toolchain.cmake" "$cache/toolchain.cmake" || cp "$scripts/toolchain.cmake" "$cache/"
(($#)) || set -- "${libraries[@]}"
for package; do
    build_package "$package"
done
