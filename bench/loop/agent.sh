#!/bin/sh
# Stands in for `claude -p`, so that a thousand tasks take minutes: it changes one file and reports the task done.
id=$(sed -n 's/^Task \(T[0-9]*\): .*/\1/p')
echo "$id" >work.txt
answer='{"task_id":"'$id'","status":"done","summary":"Did it.","files":["work.txt"],"blockers":[]}'
echo '{"type":"result","subtype":"success","is_error":false,"result":"","total_cost_usd":0.01,"structured_output":'"$answer"'}'
