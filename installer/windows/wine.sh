# Runs and drives Windows programs, on a display and in a Wine prefix of their own. Source this file; do not run it.
# shellcheck shell=bash
# shellcheck source=installer/windows/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

# Without Mono and Gecko, Wine downloads nothing; without the menu builder, it leaves the developer's desktop alone.
export WINEDLLOVERRIDES="mscoree,mshtml,winemenubuilder.exe=" WINEDEBUG=-all LC_ALL=C.UTF-8
# Wine drops QT_* variables, but passes these on without their prefix.
export WINEQT_QPA_FONTDIR=C:/windows/Fonts WINEQT_FORCE_STDERR_LOGGING=1

scratch=$(mktemp -d)
export WINEPREFIX=$scratch/prefix
trap clean_up EXIT

clean_up() {
    end_prefix
    jobs -p | xargs --no-run-if-empty kill 2>/dev/null || true
    rm -rf "$scratch"
}

end_prefix() {
    [[ -d $WINEPREFIX ]] || return 0
    wineserver --kill || true
    wineserver --wait
    rm -rf "$WINEPREFIX"
}

screenshot() { import -window root "$out/screenshots/$1.png"; }

# eventually WHAT COMMAND...: waits until the command succeeds. The patience is for a loaded machine.
eventually() {
    local until=$((SECONDS + 60))
    until "${@:2}" >/dev/null 2>&1; do
        if ((SECONDS > until)); then
            screenshot failure || true
            die "waited in vain until $1; see $out/screenshots/failure.png"
        fi
        sleep 0.2
    done
}

not() { ! "$@"; }

start_display() {
    rm -rf "$out/screenshots"
    mkdir -p "$out/screenshots"
    Xvfb -displayfd 3 -screen 0 1500x940x24 -nolisten tcp 3>"$scratch/display" 2>/dev/null &
    eventually "the display is there" test -s "$scratch/display"
    DISPLAY=:$(<"$scratch/display")
    export DISPLAY
    openbox >/dev/null 2>&1 &
}

# A Windows with Taiwan's code page, 950, and English menus. Wine's shortcuts hold only what its code page has.
wine() {
    env -u LC_ALL LOCPATH="$scratch/locales" LANG=en_US.UTF-8 LC_MESSAGES=en_US.UTF-8 LC_CTYPE=zh_TW.UTF-8 wine "$@"
}

make_locales() {
    local locale
    mkdir "$scratch/locales"
    for locale in en_US zh_TW; do
        localedef -i $locale -f UTF-8 "$scratch/locales/$locale.UTF-8"
    done
}

# new_prefix USER: a new Windows 10, whose user has this name.
new_prefix() {
    end_prefix
    export USER=$1
    mkdir -p "$WINEPREFIX" "$scratch/home"
    # Wine links Documents to the folder of that name at home.
    HOME=$scratch/home XDG_CONFIG_HOME='' wine winecfg -v win10 >/dev/null 2>&1
    cp /usr/share/{wine/fonts/tahoma*.ttf,fonts/truetype/wqy/wqy-microhei.ttc} "$WINEPREFIX/drive_c/windows/Fonts"
    # ClearType, as on Windows.
    wine reg add 'HKCU\Control Panel\Desktop' /v FontSmoothingType /t REG_DWORD /d 2 /f >/dev/null 2>&1
    wineserver --wait
    # Or else each program would start Wine's services anew, and they would hold its pipes open.
    wineserver --persistent
    wine wineboot >/dev/null 2>&1
}

# double_click FILE [ARGUMENT...]
double_click() { wine start /unix "$@" >/dev/null 2>&1 & }

# Wine's own tasklist lists nothing.
is_running() {
    local process
    for process in $(pgrep --exact "$1"); do
        grep -qszxF "WINEPREFIX=$WINEPREFIX" "/proc/$process/environ" && return
    done
    return 1
}

# The desktop's windows, from back to front.
windows() { xprop -root _NET_CLIENT_LIST_STACKING | grep -o '0x[0-9a-f]*'; }

# When a file dialog closes, Wine gives the keyboard to no window.
take_front_window() {
    local front
    front=$(windows | tail -n 1) && [[ $(xdotool getwindowname "$front") =~ $1 ]] &&
        xdotool windowactivate "$front" && (($(xdotool getwindowfocus) == front))
}

# await_window TITLE: waits until the title of the window in front matches this regular expression.
await_window() {
    eventually "the window \"$1\" is in front" take_front_window "$1"
    # Wine drops the keys that come before it has passed the focus on, and shows no sign of when that is.
    sleep 1
}

press() { xdotool key --delay 100 "$@"; }

# choose_file TITLE FILE: answers a file dialog. The name is pasted, since no key is Chinese.
choose_file() {
    wine winepath --windows "$2" | tr -d '\r\n' | xclip -selection clipboard >/dev/null 2>&1
    await_window "$1"
    press Home shift+End ctrl+v Return
}
