#!/usr/bin/env bash
# Tests the Windows build under Wine. Needs the native glassplan-cli, as the judge of the plans.
#
#   windows-test.sh [suites] [installer] [targets]     all three by default
set -euo pipefail
source "$(dirname "$0")/windows/wine.sh"

native=$checkout/build/bin/glassplan-cli
order=$checkout/tests/data/orders/big5.csv
uninstall_key='HKCU\Software\Microsoft\Windows\CurrentVersion\Uninstall\Glassplan'

# check WHAT COMMAND...
check() {
    "${@:2}" >"$scratch/said" 2>&1 || { cat "$scratch/said" >&2; screenshot failure; die "it is not so that $1"; }
    echo "ok: $1"
}

# says TEXT COMMAND...: the command succeeds, and prints the text.
says() {
    local said
    said=$("${@:2}") && [[ $said == *"$1"* ]] && return
    echo "$said"
    return 1
}

# exits STATUS COMMAND...
exits() {
    local status=0
    "${@:2}" || status=$?
    ((status == $1))
}

test_suites() {
    say "The test suites"
    cmake --build "$out" --parallel "$jobs"
    new_prefix tester
    WINEPATH=$(dll_folders | sed 's/^/Z:/' | paste -sd ';') WINEQT_PLUGIN_PATH=Z:$prefix/plugins \
        WINEQT_QPA_PLATFORM=offscreen ctest --test-dir "$out" --output-on-failure --no-tests=error --parallel "$jobs"
}

# An earlier version, with a file that this one no longer has, and a planner's file in its folder.
install_earlier_version() {
    mkdir -p "$scratch/earlier/plugins/former"
    echo earlier | tee "$scratch"/earlier/{glassplan.exe,plugins/former/former.dll} >/dev/null
    make_installer "$scratch/earlier" 0.0.1 "$scratch/earlier.exe"
    check "an earlier version installs" wine "$scratch/earlier.exe" /S
    check "it is in the user's own folder" test -f "$installed/plugins/former/former.dll"
    cp "$order" "$installed/mine.csv"
}

check_installation() {
    local program
    check "the installer upgrades it silently" wine "$setup" /S
    check "the folder holds just this version and the planner's file" \
        diff -r -x uninstall.exe -x mine.csv "$out/stage/$name" "$installed"
    check "Windows lists this version" says "$(built_version)" wine reg query "$uninstall_key" /v DisplayVersion
    check "the Start menu has an entry" test -f "$shortcut"
    for program in glassplan glassplan-cli; do
        check "$program has an icon" says group_icon wrestool --list "$installed/$program.exe"
        check "$program has version information" says version wrestool --list "$installed/$program.exe"
        check "$program has the manifest" says '>UTF-8<' wrestool --extract --raw --type=24 "$installed/$program.exe"
    done
}

# check_outputs STEM: the plan of the Big5 order, as .json, .pdf and .xlsx.
check_outputs() {
    check "the plan passes the native verifier" "$native" check "$1.json"
    check "it costs what the native engine's does" test "$(jq .cost "$1.json")" = "$(jq .cost "$scratch/native.json")"
    check "the PDF has the Chinese names" says 42吋 pdftotext "$1.pdf" -
    check "the workbook has the Chinese names" says 42吋 unzip -p "$1.xlsx" xl/worksheets/sheet1.xml
}

use_engine() {
    local engine=$installed/glassplan-cli.exe ending
    say "The installed engine"
    cd "$documents"
    check "it solves the Big5 order" says 42吋 wine "$engine" solve "訂單 甲.csv" --substrate G8.5 --out "計畫 甲.json"
    for ending in pdf xlsx svg png dxf csv; do
        check "it exports .$ending" wine "$engine" export "計畫 甲.json" "計畫 甲.$ending" --language zh_TW
    done
    check "bad input exits with 2" exits 2 wine "$engine" solve "沒有.json"
    check_outputs "計畫 甲"
    pdftoppm -png -r 60 -f 2 -singlefile "計畫 甲.pdf" "$out/screenshots/floor-sheet"
    cd "$checkout"
}

# save_with SHORTCUT DIALOG FILE
save_with() {
    press "$1"
    choose_file "$2" "$3"
    eventually "$3 is written" test -s "$3"
    await_window "Glassplan$"
}

quit_window() {
    is_running glassplan.exe || die "the window has ended by itself"
    press ctrl+q
    eventually "the window has ended" not is_running glassplan.exe
}

use_window() {
    local stem="$documents/計畫 乙"
    say "The installed window, from the Start menu"
    double_click "$shortcut"
    await_window "^Untitled – Glassplan"
    press ctrl+i
    choose_file "^Import Order" "$documents/訂單 甲.csv"
    await_window "^Import 訂單 甲.csv"
    press alt+i
    await_window "^Untitled\* – Glassplan"
    save_with ctrl+s "^Save Project" "$stem.glassplan"
    press F5
    await_window "^計畫 乙\* – Glassplan"
    eventually "the engine has finished" not is_running glassplan-cli
    save_with ctrl+e "^Export PDF" "$stem.pdf"
    save_with ctrl+shift+e "^Export Plan" "$stem.xlsx"
    press ctrl+s
    await_window "^計畫 乙 – Glassplan"
    screenshot window
    quit_window
    jq '.scenarios[0].plan' "$stem.glassplan" >"$stem.json"
    check_outputs "$stem"
}

use_stop() {
    local project="$documents/長 工作.glassplan" class
    say "Stop, in a project that is opened by its file type"
    jq '{format: "glassplan-project", version: 1, scenarios: [{name: "Long", job: ., options: {time_limit: 3600,
        method: "ga-bl"}}]}' "$checkout/tests/data/jobs/hundred-sizes.json" >"$project"
    # Windows looks for a file type among the user's too, but Wine only among the machine's.
    for class in .glassplan Glassplan.Project; do
        check "$class is registered" wine reg copy "HKCU\\Software\\Classes\\$class" "HKCR\\$class" /s /f
    done
    double_click "$project"
    await_window "^長 工作 – Glassplan"
    press F5
    await_window "^長 工作\* – Glassplan"
    check "the engine runs" is_running glassplan-cli
    check "it has no console window" test "$(windows | wc -l)" = 1
    check "the installer refuses to replace a running program" exits 2 wine "$setup" /S
    screenshot solving
    press shift+F5
    eventually "the engine has stopped" not is_running glassplan-cli
    press ctrl+s
    await_window "^長 工作 – Glassplan"
    quit_window
    jq '.scenarios[0].plan' "$project" >"$scratch/stopped.json"
    check "Stop keeps a valid plan" "$native" check "$scratch/stopped.json"
}

check_removal() {
    say "Uninstalling"
    check "the uninstaller runs silently" wine "$installed/uninstall.exe" /S
    # It hands over to a copy of itself, whose last step is this.
    eventually "Windows no longer lists Glassplan" not wine reg query "$uninstall_key"
    check "only the planner's file is left in the folder" test "$(ls -A "$installed")" = mine.csv
    check "the planner's projects are left" test -s "$documents/計畫 乙.glassplan"
    check "the Start menu entry is gone" test ! -e "$shortcut"
    check "the file type is gone" exits 1 wine reg query 'HKCU\Software\Classes\.glassplan'
}

use_portable() {
    local folder="$documents/$name"
    say "The portable zip"
    unzip -q "$out/$name-portable.zip" -d "$documents"
    double_click "$folder/glassplan.exe" "$(wine winepath --windows "$folder/examples/tsai3-a.json")"
    await_window "^Untitled – Glassplan"
    save_with ctrl+s "^Save Project" "$documents/portable.glassplan"
    press F5
    await_window "^portable\* – Glassplan"
    eventually "the engine has finished" not is_running glassplan-cli
    press ctrl+s
    await_window "^portable – Glassplan"
    quit_window
    check "its window solves an example" test "$(jq '.scenarios[0].plan.cost' "$documents/portable.glassplan")" = 700
}

test_installer() {
    say "The installer, for a user with a Chinese name"
    new_prefix "規劃 員"
    local profile=$WINEPREFIX/drive_c/users/$USER setup=$out/$name-setup.exe
    local installed=$profile/AppData/Local/Programs/Glassplan documents="$profile/Documents/十二月 訂單"
    local shortcut="$profile/AppData/Roaming/Microsoft/Windows/Start Menu/Programs/Glassplan.lnk"
    mkdir -p "$documents"
    cp "$order" "$documents/訂單 甲.csv"
    "$native" solve "$order" --substrate G8.5 --out "$scratch/native.json" >/dev/null 2>&1
    install_earlier_version
    check_installation
    use_engine
    use_window
    use_stop
    check_removal
    use_portable
    say "Screenshots are in $out/screenshots"
}

test_targets() {
    say "The targets, with the Windows engine beside the native one"
    new_prefix tester
    python3 "$checkout/tests/bench/windows.py" "$native" "$out/stage/$name/glassplan-cli.exe"
}

(($#)) || set -- suites installer targets
for part; do
    [[ $(type -t "test_$part") == function ]] || die "\"$part\" is not one of: suites, installer, targets"
done
"$checkout/installer/windows.sh"
need_packages wine wine64 fonts-wine fonts-wqy-microhei xvfb openbox xdotool xclip x11-utils imagemagick \
    poppler-utils unzip jq locales procps python3
name=glassplan-$(built_version)
make_locales
start_display
for part; do
    "test_$part"
done
say "Passed: $*"
