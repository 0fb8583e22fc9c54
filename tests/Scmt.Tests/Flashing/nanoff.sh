#!/bin/sh
# Stands in for nanoff 2.5.162. The nth call of an operation gives the test's nth reply to it, or else its last.
# A reply is a status, of which the system keeps 8 bits as it does of nanoff's, and then the output.
echo "nanoff$(printf ' [%s]' "$@")" >>"$STAND_INS/calls"
if [ "$DOTNET_ROLL_FORWARD" != Major ]; then
    echo "You must install or update .NET to run this application." >&2
    exit 150
fi

# At normal verbosity the real one moves the cursor while it updates, so it must not be given a pipe.
case "$*" in
--update*"--verbosity normal"*) [ -t 1 ] || exit $((4000 % 256)) ;;
esac

[ "$1" != --nanodevice ] || shift
replies="$STAND_INS/${1#--}"
count=0
[ ! -e "$replies.count" ] || read -r count <"$replies.count"
[ ! -e "$replies.$((count + 1))" ] || count=$((count + 1))
echo "$count" >"$replies.count"

printf '.NET nanoFramework Firmware Flasher v2.5.162\n'
printf 'Copyright (C) 2019 .NET Foundation and nanoFramework project contributors\n\n'
{ read -r status; cat; } <"$replies.$count"
exit $((status % 256))
