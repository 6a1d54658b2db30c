#!/bin/sh
# Runs the self-test of the bundle in dist/ inside a bare Debian system: no Python, no fonts, no X libraries, no network.
# As root: debootstrap --variant=minbase bookworm ROOT && packaging/linux/check_bare_system.sh ROOT
set -eu

root=$(readlink -f "${1:?Give the folder that debootstrap filled.}")
bundle=$(dirname "$(readlink -f "$0")")/../../dist/floodplanner
inside="/opt/防汛 指揮"
mkdir -p "$root$inside" "$root/tmp/.X11-unix"

# The X server stays outside and is reached by its socket. The mounts end with the namespace.
exec xvfb-run --auto-servernum -s "-screen 0 1366x768x24" unshare --mount --net sh -eu -c '
    mount --bind -o ro "$2" "$1$3"
    mount --bind /tmp/.X11-unix "$1/tmp/.X11-unix"
    mount -t proc proc "$1/proc"
    install -o nobody -m 600 "$XAUTHORITY" "$1/tmp/xauthority"
    chroot --userspec=nobody:nogroup "$1" /usr/bin/env -i DISPLAY="$DISPLAY" XAUTHORITY=/tmp/xauthority \
        HOME=/tmp LANG=C.UTF-8 LANGUAGE=zh_TW "$3/floodplanner" --self-test
' sh "$root" "$bundle" "$inside"
