#!/bin/sh
# Stands in for `claude -p`: it takes as long as its unit's description says, and writes one file.
sleep "$(sed -n 's/^Takes \([0-9.]*\) seconds$/\1/p')"
echo done >"${PWD##*/}.txt"
echo '{"type":"result","subtype":"success","is_error":false,"result":"","total_cost_usd":0.01,"structured_output":{"summary":"Did it."}}'
