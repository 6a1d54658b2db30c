#!/bin/sh
# Installs floodplanner for this user alone: a copy of this folder, a menu entry, and .floodplan files.
# `install.sh --remove` takes all of it away again. Projects and settings are never touched.
set -eu

here=$(dirname "$(readlink -f "$0")")
data=${XDG_DATA_HOME:-$HOME/.local/share}
target=$data/floodplanner-bundle
link=$HOME/.local/bin/floodplanner
entry=$data/applications/floodplanner.desktop
type=$data/mime/packages/floodplanner.xml
icon=$data/icons/hicolor/scalable/apps/floodplanner.svg

refresh() {
    update-mime-database "$data/mime" 2>/dev/null || true
    update-desktop-database "$data/applications" 2>/dev/null || true
}

case $* in
"") ;;
--remove)
    if [ "$(readlink "$link")" = "$target/floodplanner-cli" ]; then rm "$link"; fi
    rm -rf "$target" "$entry" "$type" "$icon"
    refresh
    echo "floodplanner is removed."
    exit
    ;;
*)
    echo "Usage: install.sh [--remove]" >&2
    exit 2
    ;;
esac

mkdir -p "${link%/*}" "${entry%/*}" "${type%/*}" "${icon%/*}"
# The old version stays until the new one is whole. Files are named, so that a project saved here is not swept along.
rm -rf "$target.new"
mkdir "$target.new"
(cd "$here" && cp -RP _internal floodplanner floodplanner-cli install.sh ./*.txt "$target.new")
chmod -R u+w "$target.new"
rm -rf "$target"
mv "$target.new" "$target"

cp -f "$target/_internal/floodplanner/resources/icons/floodplanner.svg" "$icon"
# A floodplanner installed there by pip is left alone.
[ -e "$link" ] || ln -sf "$target/floodplanner-cli" "$link"

# Exec is unescaped twice: as a string, then as a command line.
command=$(printf '%s' "$target/floodplanner" | sed 's/[\\"`$]/\\&/g; s/\\/\\\\/g; s/%/%%/g')
cat >"$entry" <<END
[Desktop Entry]
Type=Application
Name=floodplanner
Comment=Plan flood-fighting stockpiles and truck dispatch
Comment[zh_TW]=規劃防汛器材的儲備與卡車調度
Exec="$command" %f
Icon=floodplanner
Categories=Science;Engineering;
MimeType=application/x-floodplan;
StartupWMClass=floodplanner
END
cat >"$type" <<END
<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-floodplan">
    <comment>floodplanner project</comment>
    <comment xml:lang="zh_TW">floodplanner 專案</comment>
    <icon name="floodplanner"/>
    <glob pattern="*.floodplan"/>
  </mime-type>
</mime-info>
END
refresh
echo "floodplanner is in your menu. To remove it: \"$target/install.sh\" --remove"
