#!/bin/sh
# Stands in for `claude -p`: it takes LATENCY seconds, and gives a verdict with one citation that holds.
answer='{"summary":"A note.","verdict":"NO_ACTION","category":"note","label":"note","recommendation":"None.","evidence":[{"claim":"It is a sample.","source":"commit","path":"README.md","start":1,"end":1,"quote":"A project to triage"}]}'
echo '{"type":"result","subtype":"success","is_error":false,"result":"","total_cost_usd":0.01,"structured_output":'"$answer"'}'
exec sleep "$LATENCY"
