#!/bin/sh
# Stands in for the SDK: "builds" the image that the test prepared and "installs" the stand-in for nanoff.
echo "dotnet$(printf ' [%s]' "$@")" >>"$STAND_INS/calls"
if [ -e "$STAND_INS/fail-$1" ]; then
    echo "error: $1 failed"
    exit 1
fi

case "$1 $2" in
"tool install") mkdir -p "$7" && ln -s "$STAND_INS/nanoff" "$7/nanoff"; exit ;;
"build firmware/Scmt.Cab.Esp32") image=cab ;;
"build firmware/Scmt.Trackside.Esp32") image=trackside ;;
"build tests/Scmt.Device.Tests") image=tests ;;
*) exit 1 ;;
esac

# The project's path is relative, so the build works only from the checkout's root.
[ -e flash.ps1 ] || exit 1
mkdir -p artifacts/images
[ ! -e "$STAND_INS/image" ] || cp "$STAND_INS/image" "artifacts/images/$image.bin"
